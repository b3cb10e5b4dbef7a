package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.mock.Mocks;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ThreadPoolExecutor;
import jdk.internal.misc.Unsafe;
import org.jspecify.annotations.Nullable;

/** Where Android's threads keep to older rules than the JDK's. */
@ServesApps({Thread.class, ThreadGroup.class, ThreadPoolExecutor.class})
public final class AppThreads {
  private static final Set<ThreadGroup> DESTROYED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private AppThreads() {}

  /** Android lets the core be larger than the maximum, since apps set the two in that order. */
  public static void setCorePoolSize(ThreadPoolExecutor pool, int size) {
    int maximum = pool.getMaximumPoolSize();
    if (size <= maximum || Mocks.isMock(pool)) {
      pool.setCorePoolSize(size);
      return;
    }
    Unsafe unsafe = Unsafe.getUnsafe();
    long field = unsafe.objectFieldOffset(ThreadPoolExecutor.class, "maximumPoolSize");
    unsafe.putIntVolatile(pool, field, size);
    try {
      pool.setCorePoolSize(size);
    } finally {
      unsafe.putIntVolatile(pool, field, maximum);
    }
  }

  /** A thread that has ended keeps its priority. */
  @SuppressWarnings("ThreadPriorityCheck") // The app's own call.
  public static void setPriority(Thread thread, int priority) {
    boolean isValid = priority >= Thread.MIN_PRIORITY && priority <= Thread.MAX_PRIORITY;
    if (!isValid || Mocks.isMock(thread) || thread.getThreadGroup() != null) {
      thread.setPriority(priority);
    }
  }

  public static void destroy(ThreadGroup group) {
    if (group.activeCount() > 0 || !DESTROYED.add(group)) {
      throw new IllegalThreadStateException();
    }
  }

  public static boolean isDestroyed(@Nullable ThreadGroup group) {
    return group != null && (DESTROYED.contains(group) || isDestroyed(group.getParent()));
  }

  public static int activeGroupCount(ThreadGroup group) {
    var all = new ThreadGroup[group.activeGroupCount()];
    return (int) Arrays.stream(all, 0, group.enumerate(all)).filter(it -> !isDestroyed(it)).count();
  }
}

package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.link.Unsupported;

/** The public methods that the JDK has dropped and Android keeps, each doing what it does there. */
@ServesApps({Runtime.class, System.class, Thread.class, ThreadGroup.class})
@SuppressWarnings("DoNotCallSuggester")
public final class RetiredMembers {
  private RetiredMembers() {}

  public static void runFinalizersOnExit(boolean on) {
    if (on) {
      Unsupported.report("finalizers at the exit");
    }
  }

  public static void traceInstructions(Runtime runtime, boolean on) {}

  public static void traceMethodCalls(Runtime runtime, boolean on) {
    if (on) {
      throw new UnsupportedOperationException();
    }
  }

  public static int countStackFrames(Thread thread) {
    return AppThrowables.getStackTrace(thread).length;
  }

  public static void destroy(Thread thread) {
    throw new UnsupportedOperationException();
  }

  public static void suspend(Thread thread) {
    destroy(thread);
  }

  public static void resume(Thread thread) {
    destroy(thread);
  }

  public static void stop(Thread thread, Throwable cause) {
    destroy(thread);
  }

  public static boolean allowThreadSuspension(ThreadGroup group, boolean allowed) {
    return true;
  }

  /** It would stop each thread, and no thread can be stopped. */
  public static void stop(ThreadGroup group) {
    if (group.activeCount() > 0) {
      throw new UnsupportedOperationException();
    }
  }

  public static void suspend(ThreadGroup group) {
    stop(group);
  }

  public static void resume(ThreadGroup group) {
    stop(group);
  }
}

package dev.morula.runtime.jdk;

import static java.util.Objects.requireNonNullElse;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.mock.Mocks;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Exceptions and stack traces as ART words them. Loggers count frames to find their caller. */
@ServesApps({Thread.class, Throwable.class})
public final class AppThrowables {
  private static final StackTraceElement TOP =
      new StackTraceElement("dalvik.system.VMStack", "getThreadStackTrace", "VMStack.java", -2);

  private static final List<StackTraceElement> BOTTOM =
      List.of(
          new StackTraceElement(
              "com.android.internal.os.RuntimeInit$MethodAndArgsCaller",
              "run",
              "RuntimeInit.java",
              -1),
          new StackTraceElement(
              "com.android.internal.os.ZygoteInit", "main", "ZygoteInit.java", -1));

  private AppThrowables() {}

  public static StackTraceElement[] getStackTrace(Thread thread) {
    return Stream.concat(
            thread.equals(Thread.currentThread()) ? Stream.of(TOP) : Stream.empty(),
            clean(thread.getStackTrace()))
        .toArray(StackTraceElement[]::new);
  }

  public static StackTraceElement[] getStackTrace(Throwable thrown) {
    return clean(thrown.getStackTrace()).toArray(StackTraceElement[]::new);
  }

  public static @Nullable String getMessage(Throwable thrown) {
    return ArtMessages.reword(thrown).getMessage();
  }

  public static @Nullable String getLocalizedMessage(Throwable thrown) {
    return ArtMessages.reword(thrown).getLocalizedMessage();
  }

  public static String toString(Throwable thrown) {
    return ArtMessages.reword(thrown).toString();
  }

  public static void printStackTrace(Throwable thrown) {
    asArts(thrown).printStackTrace();
  }

  public static void printStackTrace(Throwable thrown, PrintStream out) {
    asArts(thrown).printStackTrace(out);
  }

  public static void printStackTrace(Throwable thrown, PrintWriter out) {
    asArts(thrown).printStackTrace(out);
  }

  private static Throwable asArts(Throwable thrown) {
    if (!Mocks.isMock(thrown)) {
      rewrite(thrown, Collections.newSetFromMap(new IdentityHashMap<>()));
    }
    return thrown;
  }

  private static void rewrite(@Nullable Throwable thrown, Set<Throwable> seen) {
    if (thrown != null && seen.add(thrown)) {
      ArtMessages.reword(thrown).setStackTrace(getStackTrace(thrown));
      rewrite(thrown.getCause(), seen);
      Stream.of(thrown.getSuppressed()).forEach(other -> rewrite(other, seen));
    }
  }

  private static Stream<StackTraceElement> clean(StackTraceElement @Nullable [] frames) {
    return Stream.of(requireNonNullElse(frames, new StackTraceElement[0]))
        .flatMap(AppThrowables::clean);
  }

  private static Stream<StackTraceElement> clean(StackTraceElement frame) {
    String owner = frame.getClassName();
    if (owner.endsWith(".ZygoteChild") && frame.getMethodName().equals("main")) {
      return BOTTOM.stream();
    } else if (owner.startsWith("dev.morula.runtime.")
        || owner.startsWith("jdk.internal.reflect.")
        || frame.getMethodName().startsWith("hidden$")) {
      return Stream.empty();
    }
    return Stream.of(
        frame.getModuleName() == null && frame.getClassLoaderName() == null
            ? frame
            : new StackTraceElement(
                owner, frame.getMethodName(), frame.getFileName(), frame.getLineNumber()));
  }
}

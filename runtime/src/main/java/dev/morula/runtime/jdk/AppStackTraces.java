package dev.morula.runtime.jdk;

import static java.util.Objects.requireNonNullElse;

import dev.morula.runtime.link.ServesApps;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stack traces as ART gives them. Loggers count their frames to find the caller. */
@ServesApps({Error.class, Exception.class, RuntimeException.class, Thread.class, Throwable.class})
public final class AppStackTraces {
  private static final List<StackTraceElement> TOP =
      List.of(
          new StackTraceElement(
              "dalvik.system.VMStack", "getThreadStackTrace", "VMStack.java", -2));

  private AppStackTraces() {}

  public static StackTraceElement[] getStackTrace(Thread thread) {
    return Stream.concat(
            thread.equals(Thread.currentThread()) ? TOP.stream() : Stream.empty(),
            clean(thread.getStackTrace()))
        .toArray(StackTraceElement[]::new);
  }

  public static StackTraceElement[] getStackTrace(Throwable thrown) {
    return clean(thrown.getStackTrace()).toArray(StackTraceElement[]::new);
  }

  private static Stream<StackTraceElement> clean(StackTraceElement @Nullable [] frames) {
    return Stream.of(requireNonNullElse(frames, new StackTraceElement[0]))
        .filter(
            frame ->
                !frame.getClassName().startsWith("dev.morula.runtime.")
                    && !frame.getClassName().startsWith("jdk.internal.reflect."))
        .map(
            frame ->
                frame.getModuleName() == null && frame.getClassLoaderName() == null
                    ? frame
                    : new StackTraceElement(
                        frame.getClassName(),
                        frame.getMethodName(),
                        frame.getFileName(),
                        frame.getLineNumber()));
  }
}

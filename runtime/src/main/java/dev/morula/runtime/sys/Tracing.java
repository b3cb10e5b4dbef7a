package dev.morula.runtime.sys;

import dev.morula.protocol.trace.TraceEvent.Kind;
import dev.morula.protocol.trace.Tracer;
import org.jspecify.annotations.Nullable;

/** This process's part of {@code morula trace}. */
public final class Tracing {
  private static final @Nullable Tracer TRACER =
      ThisProcess.isOnDevice() ? new Tracer(ThisProcess.run(), ThisProcess.properties()) : null;

  private Tracing() {}

  public static boolean isOn() {
    return TRACER != null && TRACER.isOn();
  }

  public static void write(Kind kind, long value, String name) {
    if (TRACER != null) {
      TRACER.write(kind, value, name);
    }
  }

  public static void milestone(String name) {
    write(Kind.MILESTONE, 0, name);
  }

  public static void begin(String name) {
    write(Kind.BEGIN, 0, name);
  }

  public static void end() {
    write(Kind.END, 0, "");
  }

  /** Runs an action as a section of this thread. */
  public static void section(String name, Runnable action) {
    begin(name);
    try {
      action.run();
    } finally {
      end();
    }
  }
}

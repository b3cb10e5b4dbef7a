package dev.morula.runtime.os;

import android.os.Trace;
import dev.morula.protocol.trace.TraceEvent.Kind;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Tracing;
import org.jspecify.annotations.Nullable;

/** Hands the sections of {@link Trace} to the device's recording, which takes every tag. */
@Serves(Trace.class)
@Ignores(
    reason = "Every process is traced, debuggable or not",
    methods = {"nativeSetAppTracingAllowed", "nativeSetTracingEnabled"})
public final class TraceNatives {
  private TraceNatives() {}

  public static boolean nativeIsTagEnabled(long tag) {
    return tag != Trace.TRACE_TAG_NEVER && Tracing.isOn();
  }

  public static void nativeTraceCounter(long tag, String name, long value) {
    Tracing.write(Kind.COUNTER, value, name);
  }

  public static void nativeTraceBegin(long tag, @Nullable String name) {
    Tracing.begin(String.valueOf(name));
  }

  public static void nativeTraceEnd(long tag) {
    Tracing.end();
  }

  public static void nativeAsyncTraceBegin(long tag, String name, int cookie) {
    nativeAsyncTraceForTrackBegin(tag, name, name, cookie);
  }

  public static void nativeAsyncTraceEnd(long tag, String name, int cookie) {
    nativeAsyncTraceForTrackEnd(tag, name, cookie);
  }

  public static void nativeAsyncTraceForTrackBegin(
      long tag, String track, String name, int cookie) {
    Tracing.write(Kind.ASYNC_BEGIN, idOf(track, cookie), name);
  }

  public static void nativeAsyncTraceForTrackEnd(long tag, String track, int cookie) {
    Tracing.write(Kind.ASYNC_END, idOf(track, cookie), "");
  }

  public static void nativeInstant(long tag, String name) {
    Tracing.write(Kind.INSTANT, 0, name);
  }

  public static void nativeInstantForTrack(long tag, String track, String name) {
    nativeInstant(tag, track + ": " + name);
  }

  private static long idOf(String track, int cookie) {
    return (long) track.hashCode() << Integer.SIZE | Integer.toUnsignedLong(cookie);
  }
}

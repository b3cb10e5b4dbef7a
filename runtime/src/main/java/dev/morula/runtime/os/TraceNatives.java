package dev.morula.runtime.os;

import android.os.Trace;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(Trace.class)
@Ignores(
    reason = "No trace is being recorded",
    methods = {
      "nativeIsTagEnabled",
      "nativeSetAppTracingAllowed",
      "nativeSetTracingEnabled",
      "nativeTraceCounter",
      "nativeTraceBegin",
      "nativeTraceEnd",
      "nativeAsyncTraceBegin",
      "nativeAsyncTraceEnd",
      "nativeAsyncTraceForTrackBegin",
      "nativeAsyncTraceForTrackEnd",
      "nativeInstant",
      "nativeInstantForTrack"
    })
final class TraceNatives {
  private TraceNatives() {}
}

package dev.morula.runtime.os;

import android.os.PerfettoTrackEventExtra;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;

@Serves(PerfettoTrackEventExtra.class)
public final class PerfettoTrackEventExtraNatives {
  private PerfettoTrackEventExtraNatives() {}

  /** No category is enabled, so no event is ever built, or freed. */
  public static long native_delete() {
    return Handles.NO_FINALIZER;
  }
}

package dev.morula.runtime.surface;

import android.hardware.SyncFence;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;

@Serves(SyncFence.class)
public final class SyncFenceNatives {
  private SyncFenceNatives() {}

  /** Frames are done when they are queued, so every fence is the empty one. */
  public static long nGetDestructor() {
    return Handles.NO_FINALIZER;
  }
}

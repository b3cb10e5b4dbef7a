package dev.morula.runtime.surface;

import android.view.SurfaceSession;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(SurfaceSession.class)
@Ignores(
    reason = "A process has one connection to SurfaceFlinger",
    methods = {"nativeCreate", "nativeDestroy"})
final class SurfaceSessionNatives {
  private SurfaceSessionNatives() {}
}

package dev.morula.runtime.app;

import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(android.hardware.Camera.class)
@Ignores(reason = "The device has no camera", methods = "_getNumberOfCameras")
final class CameraNatives {
  private CameraNatives() {}
}

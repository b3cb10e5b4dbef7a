package dev.morula.runtime.camera;

import android.hardware.ICameraService;
import android.hardware.camera2.CameraExtensionCharacteristics;
import android.hardware.camera2.CameraManager;
import android.hardware.camera2.impl.CameraDeviceImpl;
import android.os.IBinder;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import org.jspecify.annotations.Nullable;

/** Puts {@link CameraServiceFacade} between the framework and the camera service. */
@Serves(ICameraService.Stub.class)
public final class CameraServiceNatives {
  private CameraServiceNatives() {}

  public static @Nullable ICameraService asInterface(@Nullable IBinder service) {
    return service == null ? null : new CameraServiceFacade();
  }

  @Serves(CameraDeviceImpl.class)
  @Ignores(
      reason = "Results come with their callbacks, and through no message queue",
      methods = {"nativeCreateFMQReader", "nativeReadResultMetadata", "nativeClose"})
  static final class ResultQueueNatives {}

  @Serves(CameraManager.class)
  @Ignores(
      reason = "The device does not fold, so no sensor changes its orientation",
      methods = "registerDeviceStateListener")
  static final class FoldNatives {}

  /** The framework would wait two seconds for each extension's service, which the device lacks. */
  @Serves(CameraExtensionCharacteristics.class)
  @Ignores(
      reason = "The cameras have no extensions",
      methods = {"registerClient", "unregisterClient"})
  static final class ExtensionNatives {}
}

package dev.morula.runtime.camera;

import android.content.AttributionSourceState;
import android.hardware.CameraStatus;
import android.hardware.ICameraService;
import android.hardware.ICameraServiceListener;
import android.hardware.camera2.ICameraDeviceCallbacks;
import android.hardware.camera2.ICameraDeviceUser;
import android.hardware.camera2.impl.CameraMetadataNative;
import dev.morula.runtime.link.Counts;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;

/** The camera service as {@code CameraManager} sees it. It lives in the app's own process. */
@Facade
@Empty(reason = "No two cameras are promised to stream at once", methods = "getConcurrentCameraIds")
@Ignores(
    reason = "No camera is made of others, or listed together with another",
    methods = {"isHiddenPhysicalCamera", "isConcurrentSessionConfigurationSupported"})
@Refuses(
    reason = "The camera has no flash unit",
    with = IllegalArgumentException.class,
    methods = {"setTorchMode", "turnOnTorchWithStrengthLevel", "getTorchStrengthLevel"})
@Counts(
    feature = "silencing the device while a camera is open",
    methods = "android.hardware.camera2.impl.CameraDeviceImpl#setCameraAudioRestriction")
final class CameraServiceFacade extends ICameraService.Default {
  @Override
  public CameraStatus[] addListener(ICameraServiceListener listener) {
    return CameraCalls.ask(CameraCalls.WATCH, listener.asBinder()).toArray(CameraStatus[]::new);
  }

  @Override
  public void removeListener(ICameraServiceListener listener) {
    CameraCalls.ask(CameraCalls.UNWATCH, listener.asBinder());
  }

  @Override
  public CameraMetadataNative getCameraCharacteristics(
      String id,
      int targetSdk,
      int rotationOverride,
      AttributionSourceState caller,
      int devicePolicy) {
    return Characteristics.of(Lens.withId(id));
  }

  @Override
  public ICameraDeviceUser connectDevice(
      ICameraDeviceCallbacks client,
      String id,
      int oomScoreOffset,
      int targetSdk,
      int rotationOverride,
      AttributionSourceState caller,
      int devicePolicy,
      boolean shared) {
    return new DeviceUserFacade(Lens.withId(id), client);
  }
}

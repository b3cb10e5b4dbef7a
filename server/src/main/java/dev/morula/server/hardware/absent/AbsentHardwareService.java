package dev.morula.server.hardware.absent;

import android.Manifest;
import android.content.Context;
import android.hardware.IConsumerIrService;
import android.hardware.ISensorPrivacyManager;
import android.hardware.lights.ILightsManager;
import android.hardware.usb.IUsbManager;
import android.media.midi.IMidiManager;
import android.os.IHardwarePropertiesManager;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.server.core.OnDemandBinder;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;

/** The managers of hardware that the device has none of. */
public final class AbsentHardwareService extends SystemService {
  public AbsentHardwareService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    OnDemandBinder.publish(Context.USB_SERVICE, IUsbManager.class, () -> new UsbFacade());
    OnDemandBinder.publish(
        Context.CONSUMER_IR_SERVICE, IConsumerIrService.class, () -> new InfraredFacade());
    OnDemandBinder.publish(Context.LIGHTS_SERVICE, ILightsManager.class, () -> new LightsFacade());
    OnDemandBinder.publish(Context.MIDI_SERVICE, IMidiManager.class, () -> new MidiFacade());
    OnDemandBinder.publish(
        Context.SENSOR_PRIVACY_SERVICE,
        ISensorPrivacyManager.class,
        () -> new SensorPrivacyFacade());
    OnDemandBinder.publish(
        Context.HARDWARE_PROPERTIES_SERVICE,
        IHardwarePropertiesManager.class,
        () -> new PropertiesFacade());
  }

  @Facade
  @Ignores(
      reason = "Nothing is plugged in",
      methods = {
        "getDeviceList",
        "getCurrentAccessory",
        "hasDevicePermission",
        "hasAccessoryPermission"
      })
  @Refuses(
      reason = "The USB device or accessory does not exist",
      with = IllegalArgumentException.class,
      methods = {
        "openDevice",
        "openAccessory",
        "requestDevicePermission",
        "requestAccessoryPermission"
      })
  static final class UsbFacade extends IUsbManager.Default {}

  @Facade
  @Ignores(reason = "There is no emitter", methods = "hasIrEmitter")
  @Refuses(
      reason = "IR emitter not available",
      with = UnsupportedOperationException.class,
      methods = {"transmit", "getCarrierFrequencies"})
  static final class InfraredFacade extends IConsumerIrService.Default {}

  @Facade
  @Empty(reason = "There is no light", methods = "getLights")
  @Refuses(
      reason = "This needs android.permission.CONTROL_DEVICE_LIGHTS",
      unless = Manifest.permission.CONTROL_DEVICE_LIGHTS,
      methods = {"getLightState", "openSession", "closeSession", "setLightStates"})
  static final class LightsFacade extends ILightsManager.Default {}

  @Facade
  @Empty(
      reason = "No instrument is plugged in",
      methods = {"getDevices", "getDevicesForTransport"})
  @Ignores(
      reason = "No instrument comes or goes",
      methods = {
        "registerListener",
        "unregisterListener",
        "getServiceDeviceInfo",
        "setDeviceStatus",
        "updateTotalBytes",
        "closeDevice"
      })
  @Refuses(
      reason = "device does not exist",
      with = IllegalArgumentException.class,
      methods = {"openDevice", "openBluetoothDevice"})
  static final class MidiFacade extends IMidiManager.Default {}

  @Facade
  @Ignores(
      reason = "The camera and the microphone have no switch",
      methods = "supportsSensorToggle")
  static final class SensorPrivacyFacade extends ISensorPrivacyManager.Default {}

  @Facade
  @Refuses(
      reason =
          "The caller is neither a device owner, nor holding the DEVICE_POWER permission, nor the current VrListener.",
      unless = Manifest.permission.DEVICE_POWER,
      methods = {"getDeviceTemperatures", "getCpuUsages", "getFanSpeeds"})
  static final class PropertiesFacade extends IHardwarePropertiesManager.Default {}
}

package dev.morula.server.windows.input;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.content.Context;
import android.hardware.input.IInputDeviceBatteryState;
import android.hardware.input.IInputManager;
import android.view.InputDevice;
import android.view.InputEvent;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Lacks;
import dev.morula.runtime.link.Refuses;
import dev.morula.server.core.Caller;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Permissions;
import dev.morula.server.windows.display.Displays;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

public final class InputManagerService extends SystemService {
  private final InputDispatchers dispatchers;
  private final InputInjector injector;
  private final Displays displays;
  private final PackageRegistry registry;

  public InputManagerService(SystemContext system) {
    super(system);
    registry = getLocalService(PackageRegistry.class);
    displays = getLocalService(Displays.class);
    dispatchers = new InputDispatchers(system.loop());
    injector = new InputInjector(system.loop(), dispatchers);
  }

  @Override
  public void onStart() {
    publishLocalService(InputDispatchers.class, dispatchers);
    publishLocalService(InputInjector.class, injector);
    var lastDown = new AtomicLong();
    var inputMethod = new TextInput();
    publishLocalService(TextInput.class, inputMethod);
    publishBinderService(Context.INPUT_SERVICE, new InputManagerFacade());
    publishShellCommand(
        Context.INPUT_SERVICE,
        line -> new InputShellCommand(injector, displays, inputMethod, lastDown).run(line));
    publishDump(Context.INPUT_SERVICE, (out, args) -> dump(out));
  }

  private void dump(PrintWriter out) {
    Map<Integer, InputScene> scenes = system.loop().call(dispatchers::scenes);
    out.println("INPUT MANAGER (dumpsys input)\n");
    out.println("      SurfaceOrientation: " + displays.main().rotation());
    out.println("Input Dispatcher State:\n  FocusedWindows:");
    scenes.forEach(
        (id, scene) -> out.println("    displayId=" + id + ", name='" + scene.focused() + "'"));
    out.println("  Windows:");
    for (InputWindow window :
        scenes.values().stream().flatMap(scene -> scene.topToBottom().stream()).toList()) {
      out.printf(
          "    name=%s, frame=%s, touchableRegion=%s%n",
          window.target(),
          window.frame().toShortString(),
          window.touchable().getBounds().toShortString());
    }
  }

  @Facade
  @Ignores(
      reason = "No device is ever plugged in, and there is no pointer on the screen",
      methods = {"registerInputDevicesChangedListener", "setPointerIcon"})
  @Lacks(feature = "pointer capture", methods = "requestPointerCapture")
  @Ignores(reason = "Null asks for the default strategy", methods = "getVelocityTrackerStrategy")
  @Ignores(
      reason = "No input device has a motor, a sensor, a light or a stylus",
      methods = {
        "vibrate",
        "vibrateCombined",
        "cancelVibrate",
        "registerSensorListener",
        "unregisterSensorListener",
        "enableSensor",
        "disableSensor",
        "flushSensor",
        "getLightState",
        "setLightStates",
        "openLightSession",
        "closeLightSession",
        "getHostUsiVersionFromDisplayConfig"
      })
  @Empty(
      reason = "No input device has a motor, a sensor or a light",
      methods = {"getVibratorIds", "getSensorList", "getLights"})
  @Lacks(feature = "verified input events", methods = "verifyInputEvent")
  @Refuses(
      reason = "This needs android.permission.MONITOR_INPUT",
      unless = Manifest.permission.MONITOR_INPUT,
      methods = "pilferPointers")
  private final class InputManagerFacade extends IInputManager.Default {
    @Override
    public int[] getInputDeviceIds() {
      return InputDevices.ids();
    }

    @Override
    public @Nullable InputDevice getInputDevice(int id) {
      return InputDevices.find(id, displays.main().bounds());
    }

    /** The device has no physical keys. */
    @Override
    public boolean hasKeys(int deviceId, int sourceMask, int[] keyCodes, boolean[] exists) {
      Arrays.fill(exists, false);
      return true;
    }

    @Override
    public boolean injectInputEvent(InputEvent event, int mode) {
      return injectInputEventToTarget(event, mode, android.os.Process.INVALID_UID);
    }

    @Override
    public boolean injectInputEventToTarget(InputEvent event, int mode, int targetUid) {

      Caller caller = Caller.current();
      // A test, such as Espresso's, injects with the right of the shell that started it.
      if (!registry.delegations().isInstrumented(caller.uid())) {
        Permissions permissions = registry.snapshot().permissions();
        permissions.enforce(android.Manifest.permission.INJECT_EVENTS, caller, "injectInputEvent");
      }
      return injector.inject(requireNonNull(event, "event must not be null"), mode, targetUid);
    }

    /** The keyboard has the US layout, which names the locations. */
    @Override
    public int getKeyCodeForKeyLocation(int deviceId, int location) {
      return location;
    }

    @Override
    public IInputDeviceBatteryState getBatteryState(int deviceId) {
      return new IInputDeviceBatteryState();
    }
  }
}

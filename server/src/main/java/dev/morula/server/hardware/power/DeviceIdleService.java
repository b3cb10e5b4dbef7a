package dev.morula.server.hardware.power;

import android.Manifest;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.os.IDeviceIdleController;
import android.os.PowerManager;
import com.android.internal.R;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Dump;
import dev.morula.server.core.Loop;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.hardware.battery.Battery;
import dev.morula.server.packages.state.PackageChange;
import dev.morula.server.packages.state.PackageRegistry;
import java.time.Duration;
import java.util.List;

/** Publishes {@code deviceidle}. */
public final class DeviceIdleService extends SystemService {
  private final DeviceIdle idle;

  private boolean forced;
  private final PackageRegistry registry;
  private final Broadcasts broadcasts;

  public DeviceIdleService(SystemContext system) {
    super(system);
    broadcasts = getLocalService(Broadcasts.class);
    registry = getLocalService(PackageRegistry.class);
    idle = getLocalService(DeviceIdle.class);
  }

  @Override
  public void onStart() {
    Wakefulness screen = getLocalService(Wakefulness.class);
    publishBinderService(
        Context.DEVICE_IDLE_CONTROLLER, new ControllerFacade(idle, system.loop(), registry));
    registry.addListener(
        change -> {
          if (change instanceof PackageChange.Removed) {
            system.loop().post(() -> idle.setAllowed(change.packageName(), false));
          }
        });
    Battery battery = getLocalService(Battery.class);
    var schedule = new DozeSchedule(system.loop(), dozeTimes(), this::enterByItself);
    Runnable update = () -> schedule.setUnused(!screen.isAwake() && !battery.state().isPlugged());
    screen.addListener(update);
    battery.addListener(update);
    // Android takes the same commands after "dumpsys deviceidle".
    Dump command = (out, args) -> system.loop().call(() -> run(args)).forEach(out::println);
    publishDump("deviceidle", command);
    publishShellCommand(
        "deviceidle",
        line -> {
          command.dump(line.getOutPrintWriter(), List.of(line.getAllArgs()));
          return 0;
        });
  }

  private DozeSchedule.Times dozeTimes() {
    return new DozeSchedule.Times(
        configured(R.integer.device_idle_inactive_to_ms)
            .plus(configured(R.integer.device_idle_idle_after_inactive_to_ms))
            .plus(configured(R.integer.device_idle_sensing_to_ms))
            .plus(configured(R.integer.device_idle_locating_to_ms)),
        configured(R.integer.device_idle_idle_to_ms),
        configured(R.integer.device_idle_max_idle_to_ms),
        configured(R.integer.device_idle_min_deep_maintenance_time_ms));
  }

  private Duration configured(int millisResource) {
    return Duration.ofMillis(system.context().getResources().getInteger(millisResource));
  }

  private void enterByItself(DeviceIdle.Mode mode) {
    if (!forced) {
      enter(mode);
    }
  }

  private List<String> run(List<String> args) {
    boolean light = args.contains("light");
    return switch (args.isEmpty() ? "-a" : args.getFirst()) {
      case "-a" ->
          List.of(
              "  Whitelist user apps: " + idle.allowed(),
              "  mState=" + state(idle.isDeep()) + " mLightState=" + state(idle.isLight()));
      case "force-idle" -> {
        forced = true;
        enter(light ? DeviceIdle.Mode.LIGHT : DeviceIdle.Mode.DEEP);
        yield List.of("Now forced in to " + (light ? "light" : "deep") + " idle mode");
      }
      case "unforce" -> {
        forced = false;
        enter(DeviceIdle.Mode.ACTIVE);
        yield List.of("Light state: ACTIVE, deep state: ACTIVE");
      }
      case "get" -> List.of(state(light ? idle.isLight() : idle.isDeep()));
      case "whitelist" ->
          args.size() == 1
              ? idle.allowed().stream().map(name -> "user," + name + "," + uidOf(name)).toList()
              : args.stream().skip(1).map(this::edit).toList();
      default -> throw Unsupported.of("cmd deviceidle " + args.getFirst());
    };
  }

  private String edit(String change) {
    String name = change.substring(1);
    if (!change.matches("[-+].+")) {
      throw new IllegalArgumentException("Package must be prefixed with + or -: " + change);
    } else if (uidOf(name) < 0) {
      return "Unknown package: " + name;
    }
    idle.setAllowed(name, change.startsWith("+"));
    return (change.startsWith("+") ? "Added: " : "Removed: ") + name;
  }

  private int uidOf(String packageName) {
    ApplicationInfo app = registry.snapshot().applicationInfo(packageName, 0);
    return app == null ? -1 : app.uid;
  }

  private void enter(DeviceIdle.Mode mode) {
    boolean wasDeep = idle.isDeep();
    boolean wasLight = idle.isLight();
    idle.set(mode);
    if (wasDeep != idle.isDeep()) {
      announce(PowerManager.ACTION_DEVICE_IDLE_MODE_CHANGED);
    }
    if (wasLight != idle.isLight()) {
      announce(PowerManager.ACTION_DEVICE_LIGHT_IDLE_MODE_CHANGED);
    }
  }

  private void announce(String action) {
    broadcasts.send(
        Broadcast.fromSystem(new Intent(action).addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY)));
  }

  private static String state(boolean isIdle) {
    return isIdle ? "IDLE" : "ACTIVE";
  }

  @Facade
  static final class ControllerFacade extends IDeviceIdleController.Default {
    private final DeviceIdle idle;

    private final Loop loop;
    private final PackageRegistry registry;

    ControllerFacade(DeviceIdle idle, Loop loop, PackageRegistry registry) {
      this.idle = idle;
      this.loop = loop;
      this.registry = registry;
    }

    @Override
    public void addPowerSaveWhitelistApp(String packageName) {
      setAllowed(packageName, true);
    }

    @Override
    public int addPowerSaveWhitelistApps(List<String> packageNames) {
      packageNames.forEach(this::addPowerSaveWhitelistApp);
      return packageNames.size();
    }

    @Override
    public void removePowerSaveWhitelistApp(String packageName) {
      setAllowed(packageName, false);
    }

    private void setAllowed(String packageName, boolean allow) {
      registry
          .snapshot()
          .permissions()
          .enforce(
              Manifest.permission.DEVICE_POWER,
              Caller.current(),
              "changing the power save allowlist");
      loop.run(() -> idle.setAllowed(packageName, allow));
    }

    @Override
    public boolean isPowerSaveWhitelistApp(String packageName) {
      return idle.allows(packageName);
    }

    @Override
    public boolean isPowerSaveWhitelistExceptIdleApp(String packageName) {
      return idle.allows(packageName);
    }
  }
}

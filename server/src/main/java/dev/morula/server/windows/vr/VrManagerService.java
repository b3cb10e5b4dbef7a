package dev.morula.server.windows.vr;

import android.Manifest;
import android.content.Context;
import android.service.vr.IPersistentVrStateCallbacks;
import android.service.vr.IVrManager;
import android.service.vr.IVrStateCallbacks;
import android.view.Display;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Caller;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;

/** Publishes the {@code vrmanager} service. */
public final class VrManagerService extends SystemService {
  private final VrMode mode = new VrMode();
  private final PackageRegistry registry;

  public VrManagerService(SystemContext system) {
    super(system);
    registry = getLocalService(PackageRegistry.class);
  }

  @Override
  public void onStart() {
    publishLocalService(VrMode.class, mode);
    publishBinderService(Context.VR_SERVICE, new VrManagerFacade());
    publishDump(
        Context.VR_SERVICE,
        (out, _) ->
            out.println(
                "VR mode is currently: "
                    + (mode.isOn() ? "enabled" : "disabled")
                    + "\nPersistent VR mode is currently: "
                    + (mode.isPersistent() ? "enabled" : "disabled")));
    publishShellCommand(
        Context.VR_SERVICE,
        line -> {
          String command = line.getNextArgRequired();
          if (!command.equals("set-persistent-vr-mode-enabled")) {
            throw Unsupported.of("cmd vrmanager " + command);
          }
          mode.setPersistent(Boolean.parseBoolean(line.getNextArgRequired()));
          return 0;
        });
  }

  /** Any app may watch the state, which on Android only preinstalled ones may. */
  @Facade
  private final class VrManagerFacade extends IVrManager.Default {
    @Override
    public void registerListener(IVrStateCallbacks listener) {
      mode.listeners.add(listener);
    }

    @Override
    public void unregisterListener(IVrStateCallbacks listener) {
      mode.listeners.remove(listener);
    }

    @Override
    public void registerPersistentVrStateListener(IPersistentVrStateCallbacks listener) {
      mode.persistentListeners.add(listener);
    }

    @Override
    public void unregisterPersistentVrStateListener(IPersistentVrStateCallbacks listener) {
      mode.persistentListeners.remove(listener);
    }

    @Override
    public boolean getVrModeState() {
      return mode.isOn();
    }

    @Override
    public boolean getPersistentVrModeEnabled() {
      return mode.isPersistent();
    }

    @Override
    public void setPersistentVrModeEnabled(boolean on) {
      registry
          .snapshot()
          .permissions()
          .enforce(
              Manifest.permission.RESTRICTED_VR_ACCESS,
              Caller.current(),
              "setPersistentVrModeEnabled");
      mode.setPersistent(on);
    }

    @Override
    public int getVr2dDisplayId() {
      return Display.INVALID_DISPLAY;
    }
  }
}

package dev.morula.server.services.devicepolicy;

import android.content.ComponentName;
import android.content.Context;
import android.content.IRestrictionsManager;
import android.os.Bundle;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.hardware.power.Wakefulness;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.PackageState;
import dev.morula.server.windows.keyguard.Keyguard;

/** Publishes {@code device_policy} and {@code restrictions}. */
public final class DevicePolicyService extends SystemService {
  public DevicePolicyService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    var admins =
        new DeviceAdmins(
            system.context(),
            getLocalService(PackageRegistry.class),
            PackageState.open(
                system.folder(), getLocalService(PackageRegistry.class), "device_admins"));
    publishBinderService(
        Context.DEVICE_POLICY_SERVICE,
        new DevicePolicyFacade(
            admins,
            system.loop(),
            getLocalService(Keyguard.class),
            getLocalService(Wakefulness.class)));
    publishShellCommand("device_policy", line -> change(admins, line));
    publishBinderService(Context.RESTRICTIONS_SERVICE, new RestrictionsFacade());
    publishDump(
        "device_policy",
        (out, _) ->
            out.println(
                "Current Device Policy Manager state:\n  Enabled Device Admins: "
                    + (admins.active().isEmpty() ? "none" : admins.active())));
  }

  private static int change(DeviceAdmins admins, CommandLine line) {
    String command = line.getNextArgRequired();
    if (!command.equals("set-active-admin") && !command.equals("remove-active-admin")) {
      throw Unsupported.of("dpm " + command);
    }
    if ("--user".equals(line.getNextOption())) {
      line.getNextArgRequired();
    }
    String name = line.getNextArgRequired();
    ComponentName admin = ComponentName.unflattenFromString(name);
    if (admin == null) {
      throw new IllegalArgumentException("Invalid component " + name);
    } else if (command.equals("set-active-admin")) {
      admins.activate(admin);
      line.getOutPrintWriter().println("Success: Active admin set to component " + name);
    } else {
      admins.remove(admin);
      line.getOutPrintWriter().println("Success: Admin removed " + admin);
    }
    return 0;
  }

  @Facade
  @Ignores(
      reason = "There is no admin to provide restrictions",
      methods = {"hasRestrictionsProvider", "createLocalApprovalIntent"})
  @Empty(reason = "There is no admin", methods = "getApplicationRestrictionsPerAdminForUser")
  @Refuses(
      reason = "Cannot request permission without a restrictions provider registered",
      with = IllegalStateException.class,
      methods = {"requestPermission", "notifyPermissionResponse"})
  static final class RestrictionsFacade extends IRestrictionsManager.Default {
    @Override
    public Bundle getApplicationRestrictions(String packageName) {
      return new Bundle();
    }
  }
}

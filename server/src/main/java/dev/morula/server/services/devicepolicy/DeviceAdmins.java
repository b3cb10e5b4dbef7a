package dev.morula.server.services.devicepolicy;

import android.Manifest;
import android.app.admin.DeviceAdminInfo;
import android.app.admin.DeviceAdminReceiver;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.os.Binder;
import android.os.UserHandle;
import dev.morula.server.core.Caller;
import dev.morula.server.core.StateFile;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.IOException;
import java.util.List;
import org.xmlpull.v1.XmlPullParserException;

/** The receivers that the user has made device admins. Thread-safe. */
record DeviceAdmins(Context context, PackageRegistry registry, StateFile file) {
  List<ComponentName> active() {
    return file.values().keySet().stream().map(ComponentName::unflattenFromString).toList();
  }

  void activate(ComponentName admin) {
    enforceManager("setActiveAdmin");
    describe(admin);
    file.edit(all -> all.put(admin.flattenToString(), ""));
    tell(admin, DeviceAdminReceiver.ACTION_DEVICE_ADMIN_ENABLED);
  }

  void remove(ComponentName admin) {
    if (!isCallers(admin)) {
      enforceManager("removeActiveAdmin");
    }
    if (active().contains(admin)) {
      file.edit(all -> all.remove(admin.flattenToString()));
      tell(admin, DeviceAdminReceiver.ACTION_DEVICE_ADMIN_DISABLED);
    }
  }

  /** The policy is one of {@code DeviceAdminInfo.USES_POLICY_*}. */
  void enforcePolicy(int policy) {
    if (active().stream()
        .noneMatch(admin -> isCallers(admin) && describe(admin).usesPolicy(policy))) {
      throw new SecurityException(
          "No active admin owned by uid " + Caller.current().uid() + " for policy #" + policy);
    }
  }

  DeviceAdminInfo describe(ComponentName admin) {
    if (!(registry
                .snapshot()
                .componentInfo(ComponentKind.RECEIVER, admin, PackageManager.GET_META_DATA)
            instanceof ActivityInfo receiver)
        || !Manifest.permission.BIND_DEVICE_ADMIN.equals(receiver.permission)) {
      throw new IllegalArgumentException("Unknown admin: " + admin);
    }
    long caller = Binder.clearCallingIdentity();
    try {
      return new DeviceAdminInfo(context, receiver);
    } catch (XmlPullParserException | IOException e) {
      throw new IllegalArgumentException("Bad admin: " + admin + ": " + e.getMessage(), e);
    } finally {
      Binder.restoreCallingIdentity(caller);
    }
  }

  private boolean isCallers(ComponentName admin) {
    return registry.snapshot().namesForUid(Caller.current().uid()).contains(admin.getPackageName());
  }

  private void enforceManager(String operation) {
    registry
        .snapshot()
        .permissions()
        .enforce(Manifest.permission.MANAGE_DEVICE_ADMINS, Caller.current(), operation);
  }

  private void tell(ComponentName admin, String action) {
    Binder.withCleanCallingIdentity(
        () ->
            context.sendBroadcastAsUser(new Intent(action).setComponent(admin), UserHandle.SYSTEM));
  }
}

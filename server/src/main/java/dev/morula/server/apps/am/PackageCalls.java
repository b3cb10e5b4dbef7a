package dev.morula.server.apps.am;

import android.Manifest;
import android.app.IActivityManager;
import android.content.pm.IPackageDataObserver;
import android.os.RemoteException;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.install.PackageInstaller;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Permissions;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The {@code activity} service's calls that act on a whole package. */
final class PackageCalls extends IActivityManager.Default {
  private final Loop loop;
  private final PackageRegistry registry;
  private final PackageInstaller installer;
  private final PackageEvents packageEvents;

  PackageCalls(
      Loop loop,
      PackageRegistry registry,
      PackageInstaller installer,
      PackageEvents packageEvents) {
    this.loop = loop;
    this.registry = registry;
    this.installer = installer;
    this.packageEvents = packageEvents;
  }

  @Override
  public void forceStopPackage(String packageName, int userId) {
    Caller caller = Caller.current();
    permissions().enforce(Manifest.permission.FORCE_STOP_PACKAGES, caller, "forceStopPackage()");
    int user = permissions().incomingUser(caller, userId, "forceStopPackage");
    loop.run(() -> packageEvents.forceStop(packageName, user, "from pid " + caller.pid()));
  }

  @Override
  public boolean clearApplicationUserData(
      String packageName, boolean keepState, @Nullable IPackageDataObserver observer, int userId)
      throws RemoteException {
    Caller caller = Caller.current();
    if (!registry.snapshot().namesForUid(caller.uid()).contains(packageName)) {
      permissions()
          .enforce(Manifest.permission.CLEAR_APP_USER_DATA, caller, "clearApplicationUserData()");
    }
    boolean cleared;
    try {
      cleared =
          installer.clearData(
              packageName, registry.snapshot(caller, userId, "clearApplicationUserData").userId());
    } catch (IOException e) {
      throw new IllegalStateException(
          "Cannot clear the data of " + packageName + ": " + e.getMessage(), e);
    }
    if (observer != null) {
      observer.onRemoveCompleted(packageName, cleared);
    }
    return cleared;
  }

  private Permissions permissions() {
    return registry.snapshot().permissions();
  }
}

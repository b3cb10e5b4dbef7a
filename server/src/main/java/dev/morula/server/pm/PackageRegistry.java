package dev.morula.server.pm;

import android.content.Intent;
import android.content.pm.PackageManager;
import android.os.Bundle;
import android.os.IRemoteCallback;
import dev.morula.server.core.Callbacks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Holds the current {@link Packages}. A change is on disk before anybody can see it. */
public final class PackageRegistry {
  private final PackageSettingsFile file;
  private final List<Consumer<PackageChange>> listeners = new CopyOnWriteArrayList<>();
  final Callbacks<IRemoteCallback> monitors = new Callbacks<>();
  private volatile CompletableFuture<Packages> current;

  /** Readers wait until {@code scan} is done, so the boot goes on meanwhile. */
  PackageRegistry(PackageSettingsFile file, CompletableFuture<Packages> scan) {
    this.file = file;
    current = scan;
  }

  public Packages snapshot() {
    return current.join();
  }

  /** The listener is called on the thread that made the change, which waits for it. */
  public void addListener(Consumer<PackageChange> listener) {
    listeners.add(listener);
  }

  /**
   * Hands a package broadcast to every {@code PackageMonitor}, which hears them without a receiver.
   */
  public void tellMonitors(Intent broadcast) {
    var result = new Bundle();
    result.putParcelable(
        PackageManager.EXTRA_PACKAGE_MONITOR_CALLBACK_RESULT, new Intent(broadcast));
    monitors.tell(monitor -> monitor.sendResult(result));
  }

  /** A stopped package gets no implicit broadcasts until one of its components is started. */
  public void setStopped(String packageName, boolean stopped) {
    InstalledPackage installed = snapshot().find(packageName);
    if (installed != null && installed.setting().stopped() != stopped) {
      edit(packageName, setting -> setting.withStopped(stopped));
    }
  }

  void setEnabledState(String packageName, String className, int state, boolean killApp) {
    InstalledPackage installed = snapshot().get(packageName);
    boolean application = className.equals(PackageSetting.APPLICATION);
    if (state < PackageManager.COMPONENT_ENABLED_STATE_DEFAULT
        || state > PackageManager.COMPONENT_ENABLED_STATE_DISABLED_UNTIL_USED) {
      throw new IllegalArgumentException("Invalid new component state: " + state);
    }
    if (!application && !installed.apk().declares(className)) {
      throw new IllegalArgumentException(
          "Component class " + className + " does not exist in " + packageName);
    }
    if (installed.setting().enabledState(className) != state) {
      edit(packageName, setting -> setting.withEnabledState(className, state));
      announce(
          new PackageChange.EnabledChanged(
              packageName, installed.uid(), application ? packageName : className, killApp));
    }
  }

  void setGranted(String packageName, String permission, boolean granted) {
    Packages packages = snapshot();
    InstalledPackage installed = packages.get(packageName);
    if (packages.permissions().info(permission) == null) {
      throw new IllegalArgumentException("Unknown permission: " + permission);
    }
    if (!installed.requests(permission)) {
      throw new SecurityException(
          "Package " + packageName + " has not requested permission " + permission);
    }
    if (!packages.permissions().isChangeable(permission)) {
      throw new SecurityException(
          "Permission "
              + permission
              + " requested by "
              + packageName
              + " is not a changeable permission type");
    }
    edit(packageName, setting -> setting.withGrant(permission, granted));
    if (!granted && installed.setting().grants().contains(permission)) {
      announce(new PackageChange.PermissionRevoked(packageName, installed.uid()));
    }
  }

  /** Changes one package's setting, if the package is still there. */
  void edit(String packageName, UnaryOperator<PackageSetting> edit) {
    update(
        packages -> {
          InstalledPackage installed = packages.find(packageName);
          return installed == null
              ? packages
              : packages.with(installed.with(edit.apply(installed.setting())));
        });
  }

  synchronized void update(UnaryOperator<Packages> change) {
    Packages next = change.apply(snapshot());
    try {
      file.write(next.all().stream().map(InstalledPackage::setting).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    current = CompletableFuture.completedFuture(next);
  }

  void announce(PackageChange change) {
    listeners.forEach(listener -> listener.accept(change));
  }
}

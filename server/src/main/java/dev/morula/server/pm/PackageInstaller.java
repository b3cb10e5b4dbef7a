package dev.morula.server.pm;

import static java.util.Objects.requireNonNull;

import dev.morula.protocol.DeviceFolder;
import dev.morula.protocol.FileTrees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;

/** Installs, uninstalls and clears packages, one at a time. */
public final class PackageInstaller {
  private final DeviceFolder device;
  private final PackageRegistry registry;

  PackageInstaller(DeviceFolder device, PackageRegistry registry) {
    this.device = device;
    this.registry = registry;
  }

  InstallSession createSession(Set<InstallOption> options) throws IOException {
    // The boot scan deletes unknown folders, so it must be over first.
    registry.snapshot();
    return new InstallSession(device, options);
  }

  /** Installs the session's package, or leaves the device as it was. */
  synchronized void commit(InstallSession session) throws PackageManagerException, IOException {
    InstalledPackage candidate;
    InstalledPackage replaced;
    try {
      candidate = examine(session);
      replaced = registry.snapshot().find(candidate.name());
      if (replaced == null) {
        // An uninstall that was cut short may have left another signer's data.
        candidate.data().delete();
      }
      candidate.data().create();
      registry.update(packages -> packages.with(candidate));
    } catch (PackageManagerException | IOException | RuntimeException e) {
      session.abandon();
      throw e;
    }
    if (replaced == null) {
      registry.announce(new PackageChange.Added(candidate.name(), candidate.uid()));
    } else {
      registry.announce(new PackageChange.Replaced(candidate.name(), candidate.uid()));
      deleteCode(replaced);
    }
  }

  private InstalledPackage examine(InstallSession session)
      throws PackageManagerException, IOException {
    Path code = session.seal();
    ParsedApk apk = new ApkParser(dev.morula.runtime.sys.ThisProcess.image()).parseInstalled(code);
    apk.verify();

    Packages packages = registry.snapshot();
    InstalledPackage existing = packages.find(apk.name());
    String folder = InstallSession.appFolder(device).relativize(code).toString();
    long now = System.currentTimeMillis();
    PackageSetting setting =
        existing == null
            ? PackageSetting.fresh(apk.name(), packages.uidFor(apk), folder, now)
            : existing.setting().withCode(folder, now);
    var candidate = new InstalledPackage(apk, setting, AppData.of(device, apk.name()));
    new InstallRules(packages, candidate, session.options()).check();

    Permissions permissions = packages.with(candidate).permissions();
    boolean grantAll = session.options().contains(InstallOption.GRANT_RUNTIME_PERMISSIONS);
    Set<String> grants =
        apk.manifest().getRequestedPermissions().stream()
            .filter(
                name ->
                    setting.grants().contains(name) || (grantAll && permissions.isRuntime(name)))
            .collect(Collectors.toSet());
    return candidate.with(setting.withGrants(grants));
  }

  /** Returns false for a package that is not installed or is part of the image. */
  synchronized boolean uninstall(String packageName) throws IOException {
    InstalledPackage installed = registry.snapshot().find(packageName);
    if (installed == null || installed.isSystem()) {
      return false;
    }
    registry.update(packages -> packages.without(packageName));
    registry.announce(new PackageChange.Removed(packageName, installed.uid()));
    installed.data().delete();
    deleteCode(installed);
    return true;
  }

  /** Stops a package and erases its data and grants. The system's own packages are refused. */
  public synchronized boolean clearData(String packageName) throws IOException {
    InstalledPackage installed = registry.snapshot().find(packageName);
    if (installed == null || installed.uid() == android.os.Process.SYSTEM_UID) {
      return false;
    }
    registry.announce(new PackageChange.ClearingData(packageName, installed.uid()));
    installed.data().delete();
    installed.data().create();
    registry.edit(packageName, PackageSetting::withoutAnswers);
    registry.announce(new PackageChange.DataCleared(packageName, installed.uid()));
    return true;
  }

  private void deleteCode(InstalledPackage installed) throws IOException {
    Path code = Path.of(requireNonNull(installed.setting().codeFolder()));
    FileTrees.delete(InstallSession.appFolder(device).resolve(code.getName(0)));
  }
}

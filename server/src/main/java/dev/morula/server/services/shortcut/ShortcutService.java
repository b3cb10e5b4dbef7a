package dev.morula.server.services.shortcut;

import android.content.Context;
import android.content.pm.IOnAppsChangedListener;
import android.content.pm.ParceledListSlice;
import android.content.pm.ShortcutInfo;
import android.os.UserHandle;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageChange;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.windows.atm.ActivityTaskManagerService;
import java.util.Map;
import java.util.stream.Stream;

/** Publishes {@code shortcut} and {@code launcherapps}. */
public final class ShortcutService extends SystemService {
  private final Callbacks<IOnAppsChangedListener> launchers = new Callbacks<>();
  private final Shortcuts dynamic;
  private final ManifestShortcuts manifest;

  public ShortcutService(SystemContext system) {
    super(system);
    dynamic =
        new Shortcuts(
            new StateFile(system.folder(), "shortcuts"),
            system.folder().data().resolve("system/shortcut_icons"),
            this::shortcutsChanged);
    manifest = new ManifestShortcuts(system.context(), getLocalService(PackageRegistry.class));
  }

  @Override
  public void onStart() {
    PackageRegistry registry = getLocalService(PackageRegistry.class);
    registry.addListener(this::packageChanged);
    publishBinderService(Context.SHORTCUT_SERVICE, new ShortcutFacade(dynamic, manifest, registry));
    publishBinderService(
        Context.LAUNCHER_APPS_SERVICE,
        new LauncherAppsFacade(
            registry,
            getLocalService(ActivityTaskManagerService.class),
            dynamic,
            manifest,
            launchers));
    publishDump("shortcut", (out, _) -> dynamic.file().values().keySet().forEach(out::println));
    publishShellCommand(
        "shortcut",
        line -> {
          String command = line.getNextArgRequired();
          if (!command.equals("get-shortcuts") && !command.equals("clear-shortcuts")) {
            throw Unsupported.of("cmd shortcut " + command);
          }
          String packageName = line.getNextArgRequired();
          if (command.equals("clear-shortcuts")) {
            dynamic.edit(packageName, Map::clear);
          } else {
            Stream.concat(manifest.of(packageName).stream(), dynamic.of(packageName).stream())
                .forEach(it -> line.getOutPrintWriter().println(it.toInsecureString()));
          }
          line.getOutPrintWriter().println("Success");
          return 0;
        });
  }

  private void packageChanged(PackageChange change) {
    String name = change.packageName();
    if (change.erasesData()) {
      dynamic.edit(name, Map::clear);
    }
    if (change instanceof PackageChange.Added) {
      launchers.tell(it -> it.onPackageAdded(UserHandle.SYSTEM, name));
    } else if (change instanceof PackageChange.Removed) {
      launchers.tell(it -> it.onPackageRemoved(UserHandle.SYSTEM, name));
    } else if (change instanceof PackageChange.Replaced
        || change instanceof PackageChange.EnabledChanged) {
      launchers.tell(it -> it.onPackageChanged(UserHandle.SYSTEM, name));
    }
  }

  /** Any app may listen, so it is told only the keys: the home app can ask for the rest. */
  private void shortcutsChanged(String packageName) {
    launchers.tell(
        it ->
            it.onShortcutChanged(
                UserHandle.SYSTEM,
                packageName,
                new ParceledListSlice<>(
                    dynamic.of(packageName).stream()
                        .map(shortcut -> shortcut.clone(ShortcutInfo.CLONE_REMOVE_NON_KEY_INFO))
                        .toList())));
  }
}

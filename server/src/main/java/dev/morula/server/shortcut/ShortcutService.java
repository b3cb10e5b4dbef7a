package dev.morula.server.shortcut;

import android.content.Context;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.pm.PackageRegistry;
import java.util.Map;

/** Publishes the {@code shortcut} service. */
public final class ShortcutService extends SystemService {
  public ShortcutService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    var shortcuts = new Shortcuts(new StateFile(system.folder(), "shortcuts"));
    PackageRegistry registry = getLocalService(PackageRegistry.class);
    registry.addListener(
        change -> {
          if (change.erasesData()) {
            shortcuts.edit(change.packageName(), Map::clear);
          }
        });
    publishBinderService(
        Context.SHORTCUT_SERVICE,
        new ShortcutFacade(shortcuts, registry, system.context().getResources()));
    publishDump("shortcut", (out, _) -> shortcuts.file().values().keySet().forEach(out::println));
  }
}

package dev.morula.server.pm;

import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;

/** State that a service keeps for packages, and that goes with a package's data. */
public final class PackageState {
  private PackageState() {}

  /** A file whose keys are a package's name, alone or before a slash. */
  public static StateFile open(SystemContext system, String name) {
    var file = new StateFile(system.folder(), name);
    system
        .localServices()
        .get(PackageRegistry.class)
        .addListener(
            change -> {
              if (change.erasesData()) {
                file.edit(
                    all ->
                        all.keySet()
                            .removeIf(key -> (key + "/").startsWith(change.packageName() + "/")));
              }
            });
    return file;
  }
}

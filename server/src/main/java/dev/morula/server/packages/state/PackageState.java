package dev.morula.server.packages.state;

import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.server.core.StateFile;

/** State that a service keeps for packages, and that goes with a package's data. */
public final class PackageState {
  private PackageState() {}

  /** A file whose keys are a package's name, alone or before a slash. */
  public static StateFile open(DeviceFolder folder, PackageRegistry registry, String name) {
    var file = new StateFile(folder, name);
    registry.addListener(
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

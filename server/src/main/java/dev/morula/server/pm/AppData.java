package dev.morula.server.pm;

import dev.morula.protocol.DeviceFolder;
import dev.morula.protocol.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A package's private folders, by their paths on the host. */
record AppData(Path credentialProtected, Path deviceProtected, Path external) {
  static AppData of(DeviceFolder device, String packageName) {
    return new AppData(
        device.data().resolve("data").resolve(packageName),
        device.data().resolve("user_de/0").resolve(packageName),
        device.sdcard().resolve("Android/data").resolve(packageName));
  }

  void create() throws IOException {
    for (Path folder : List.of(credentialProtected, deviceProtected)) {
      Files.createDirectories(folder.resolve("cache"));
      Files.createDirectories(folder.resolve("code_cache"));
    }
  }

  void delete() throws IOException {
    for (Path folder : List.of(credentialProtected, deviceProtected, external)) {
      FileTrees.delete(folder);
    }
  }
}

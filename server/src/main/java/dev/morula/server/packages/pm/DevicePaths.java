package dev.morula.server.packages.pm;

import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.ImageFolder;
import java.nio.file.Path;

/** Names host files as the shell knows them. */
record DevicePaths(DeviceFolder device, ImageFolder image) {
  String of(String hostPath) {
    Path path = Path.of(hostPath);
    return path.startsWith(image.system())
        ? "/system/" + image.system().relativize(path)
        : device.toDevice(path);
  }
}

package dev.morula.server.pm;

import dev.morula.protocol.DeviceFolder;
import dev.morula.protocol.ImageFolder;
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

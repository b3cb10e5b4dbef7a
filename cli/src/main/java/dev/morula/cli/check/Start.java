package dev.morula.cli.check;

import dev.morula.device.Device;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.snapshot.SnapshotStore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the app has behind it when a check begins.
 *
 * @param snapshot null for an app that has just been installed
 * @param login null if there is none
 */
public record Start(@Nullable Snapshot snapshot, @Nullable Flow login) {
  /** A snapshot of the user's own device, which is only read. */
  public record Snapshot(Path home, String name) {
    public static Snapshot of(Device device, String name) throws IOException {
      var folder = new DeviceFolder(device.home());
      folder.checkFormat();
      new SnapshotStore(folder).checkExists(name);
      return new Snapshot(device.home(), name);
    }
  }

  String describe() {
    return (snapshot == null
            ? "Start the app with no data"
            : "Start the app from the snapshot " + snapshot.name())
        + (login == null ? "" : ", and follow " + login.file());
  }

  /** The options that ask for it. */
  List<String> options() {
    List<String> words = new ArrayList<>();
    if (snapshot != null) {
      words.addAll(List.of("--home", snapshot.home().toString(), "--snapshot", snapshot.name()));
    }
    if (login != null) {
      words.addAll(List.of("--login", login.file().toString()));
    }
    return words;
  }
}

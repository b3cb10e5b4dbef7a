package dev.morula.cli;

import dev.morula.device.Device;
import dev.morula.device.Snapshots;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "snapshot",
    description = "Save or restore all that the device has stored. A running device reboots.")
final class SnapshotCommand extends Subcommand {
  /** What can be done. */
  enum Action {
    SAVE,
    RESTORE,
    DELETE,
    LIST
  }

  @Parameters(index = "0", paramLabel = "save|restore|delete|list", description = "What to do.")
  Action action = Action.LIST;

  @Parameters(index = "1", arity = "0..1", paramLabel = "NAME", description = "The snapshot.")
  String name = "";

  @Override
  int run(Device device) throws IOException {
    if (name.isEmpty() != (action == Action.LIST)) {
      throw badUsage(name.isEmpty() ? "Name the snapshot" : "'snapshot list' takes no name");
    }
    Snapshots snapshots = device.snapshots();
    switch (action) {
      case SAVE -> snapshots.save(name);
      case RESTORE -> snapshots.restore(name);
      case DELETE -> snapshots.delete(name);
      case LIST -> snapshots.list().forEach(this::println);
    }
    return 0;
  }
}

package dev.morula.device;

import dev.morula.device.internal.main.Control;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.snapshot.SnapshotStore;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/**
 * Copies of all that a device has stored, by name: its apps, their data and its settings. They lie
 * in the device's folder, and outlast a wipe. To save or restore one, a running device reboots.
 */
public final class Snapshots {
  private final Device device;
  private final DeviceFolder folder;
  private final SnapshotStore store;

  Snapshots(Device device, DeviceFolder folder) {
    this.device = device;
    this.folder = folder;
    this.store = new SnapshotStore(folder);
  }

  /** The names, sorted. */
  public List<String> list() throws IOException {
    folder.checkFormat();
    return store.names();
  }

  /** Saves the present state, in place of any earlier one of that name. */
  public void save(String name) throws IOException {
    SnapshotStore.checkName(name);
    if (device.status().isPresent()) {
      // Apps write their preferences a moment after they have changed them.
      device.waitForIdle();
      device.require("Cannot save " + name, Control.SAVE, name);
    } else {
      try (Closeable _ = new SnapshotStore(folder).lock()) {
        store.save(name);
      }
    }
  }

  /** Replaces the present state. A damaged snapshot is refused, and then nothing changes. */
  public void restore(String name) throws IOException {
    folder.checkFormat();
    store.checkExists(name);
    if (device.status().isPresent()) {
      device.require("Cannot restore " + name, Control.RESTORE, name);
    } else {
      try (Closeable _ = new SnapshotStore(folder).lock()) {
        store.restore(name).forEach(Snapshots::tell);
      }
    }
  }

  /** Deletes a snapshot, and leaves the present state as it is. */
  public void delete(String name) throws IOException {
    folder.checkFormat();
    store.delete(name);
  }

  static void tell(String repair) {
    System.err.println("morula: " + repair);
  }
}

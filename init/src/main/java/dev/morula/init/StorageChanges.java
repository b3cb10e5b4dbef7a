package dev.morula.init;

import dev.morula.protocol.snapshot.SnapshotStore;
import java.io.IOException;
import java.util.List;

/** Resets a running device, and saves and restores its snapshots, one change at a time. */
public final class StorageChanges {
  private final Init init;
  private final SnapshotStore snapshots;

  public StorageChanges(Init init) {
    this.init = init;
    snapshots = new SnapshotStore(init.device());
  }

  public List<String> snapshotNames() {
    return snapshots.names();
  }

  public synchronized void save(String name) throws IOException, InterruptedException {
    SnapshotStore.checkName(name);
    init.rebootAfter(() -> snapshots.save(name));
  }

  /** Returns a sentence for each file that had to be mended. */
  public synchronized List<String> restore(String name) throws IOException, InterruptedException {
    // A snapshot that is refused costs not even a reboot.
    List<String> repairs = snapshots.stage(name);
    replace(snapshots::swap);
    return repairs;
  }

  public synchronized void delete(String name) throws IOException {
    snapshots.delete(name);
  }

  public synchronized void reset() throws IOException, InterruptedException {
    replace(init.device()::wipe);
  }

  /** The time that a test has travelled goes with its data. */
  private void replace(Init.StorageChange change) throws IOException, InterruptedException {
    init.rebootAfter(
        () -> {
          change.apply();
          init.clock().set(0);
        });
  }
}

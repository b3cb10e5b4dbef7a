package dev.morula.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotStoreTest {
  private DeviceFolder device;
  private SnapshotStore store;
  private Path file;

  @BeforeEach
  void saveOne(@TempDir Path home) throws IOException {
    device = new DeviceFolder(home);
    device.lock().close();
    store = new SnapshotStore(device);
    file = Files.writeString(device.data().resolve("system/state"), "first");
    store.save("one");
    Files.writeString(file, "second");
  }

  @Test
  void aSaveReplacesTheSnapshotOfThatName() throws IOException {
    store.save("one");
    device.wipe();
    store.restore("one");
    assertThat(file).hasContent("second");
    assertThat(store.names()).containsExactly("one");
  }

  @Test
  void aRestoreThatWasKilledIsFinishedAtTheNextStart() throws IOException {
    Files.writeString(device.root().resolve("snapshots/.restoring"), "one");
    device.lock().close();
    assertThat(file).hasContent("first");
  }

  @Test
  void aSaveThatWasKilledLeavesTheEarlierSnapshot() throws IOException {
    Path snapshots = device.root().resolve("snapshots");
    Files.move(snapshots.resolve("one"), snapshots.resolve(".replaced-one"));
    device.lock().close();
    assertThat(store.names()).containsExactly("one");
    assertThat(file).hasContent("second");
  }

  @Test
  void noNameLeadsOutOfTheFolder() {
    assertThatThrownBy(() -> store.delete("../data")).hasMessageContaining("no snapshot");
    assertThatThrownBy(() -> store.save("../data")).hasMessageContaining("cannot name");
    assertThat(file).hasContent("second");
  }
}

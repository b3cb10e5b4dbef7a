package dev.morula.protocol.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.DeviceFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnapshotStoreTest {
  private DeviceFolder device;
  private SnapshotStore store;
  private Path file;

  @BeforeEach
  void saveOne(@TempDir Path home) throws IOException {
    device = new DeviceFolder(home);
    new SnapshotStore(device).lock().close();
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
    new SnapshotStore(device).lock().close();
    assertThat(file).hasContent("first");
  }

  @Test
  void aSaveThatWasKilledLeavesTheEarlierSnapshot() throws IOException {
    Path snapshots = device.root().resolve("snapshots");
    Files.move(snapshots.resolve("one"), snapshots.resolve(".replaced-one"));
    new SnapshotStore(device).lock().close();
    assertThat(store.names()).containsExactly("one");
    assertThat(file).hasContent("second");
  }

  @Test
  void noNameLeadsOutOfTheFolder() {
    assertThatThrownBy(() -> store.delete("../data")).hasMessageContaining("no snapshot");
    assertThatThrownBy(() -> store.save("../data")).hasMessageContaining("cannot name");
    assertThat(file).hasContent("second");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void emptyFoldersMayHaveBeenDropped(boolean ofTheFirstRelease) throws IOException {
    Path snapshot = device.root().resolve("snapshots/one");
    Files.delete(snapshot.resolve("sdcard"));
    FileTrees.delete(snapshot.resolve("data/local"));
    if (ofTheFirstRelease) {
      Files.delete(snapshot.resolve("manifest"));
    }
    store.restore("one");
    assertThat(file).hasContent("first");
    assertThat(device.data().resolve("local/tmp")).isDirectory();
  }

  @Test
  void aDamagedSnapshotChangesNothing() throws IOException {
    Path saved =
        Files.writeString(device.root().resolve("snapshots/one/data/system/state"), "fir5t");
    assertThatThrownBy(() -> store.restore("one"))
        .hasMessageContaining(saved + " is not as it was saved");
    assertThat(file).hasContent("second");
    assertThat(device.root().resolve("snapshots").toFile().list()).containsExactly("one");
  }

  @ParameterizedTest
  @CsvSource({".staged, second", ".checked, first", ".incoming, first"})
  void aKillLeavesTheOldStateOrTheNew(String step, String state) throws IOException {
    store.stage("one");
    Files.move(
        device.root().resolve("snapshots/.staged"), device.root().resolve("snapshots/" + step));
    new SnapshotStore(device).lock().close();
    assertThat(file).hasContent(state);
  }

  @Test
  void aShellThatWritesMeanwhileDoesNoHarm() throws Exception {
    Path busy = Files.createDirectories(device.sdcard().resolve("busy"));
    Path kept = Files.writeString(busy.resolve("kept"), "kept");
    var done = new AtomicBoolean();
    Thread shell =
        Thread.ofPlatform()
            .start(
                () -> {
                  for (int i = 0; !done.get(); i++) {
                    try {
                      Files.writeString(Files.createDirectories(busy).resolve("f" + i % 8), "x");
                      Files.deleteIfExists(busy.resolve("f" + (i + 4) % 8));
                    } catch (IOException itsFolderWent) {
                      // As a command would, it fails, and the next is tried.
                    }
                  }
                });
    try {
      for (int round = 0; round < 30; round++) {
        store.save("two");
        store.restore("two");
        assertThat(kept).hasContent("kept");
      }
    } finally {
      done.set(true);
      shell.join();
    }
  }
}

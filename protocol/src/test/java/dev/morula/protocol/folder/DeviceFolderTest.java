package dev.morula.protocol.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.morula.protocol.files.AtomicFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceFolderTest {
  @TempDir Path temp;
  private DeviceFolder device;

  @BeforeEach
  void name() {
    device = new DeviceFolder(temp.resolve("home"));
  }

  @ParameterizedTest
  @CsvSource({
    "/data/local/tmp/a, data/local/tmp/a",
    "/data/user/0/app/files, data/data/app/files",
    "/sdcard/a b, sdcard/a b",
    "/storage/emulated/0, sdcard",
    "/../data/../sdcard/x, sdcard/x"
  })
  void mapsAndroidsPaths(String android, String relative) {
    Path host = device.toHost(android);
    assertThat(host).isEqualTo(device.root().resolve(relative));
    assertThat(device.toHost(host.toString())).isEqualTo(host);
    assertThat(device.toHost(device.toDevice(host))).isEqualTo(host);
  }

  @Test
  void noPathLeavesTheStorage() throws IOException {
    device.lock().close();
    Files.createSymbolicLink(device.sdcard().resolve("out"), temp);
    Files.createSymbolicLink(device.sdcard().resolve("dangling"), temp.resolve("absent"));
    for (String path :
        List.of(
            "/data/../lock",
            "/database",
            "/sdcard/out/new",
            "/sdcard/dangling",
            device.root() + "/format")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> device.toHost(path))
          .withMessageContaining(path);
    }
  }

  @Test
  void servesOneDeviceAtATime() throws IOException {
    Closeable first = device.lock();
    assertThatIOException()
        .isThrownBy(device::lock)
        .withMessageContaining("in use by another device");
    first.close();
    device.lock().close();
  }

  @Test
  void leavesANewerFormatUntouched() throws IOException {
    AtomicFiles.write(device.root().resolve("format"), "99\n".getBytes(UTF_8));
    assertThatIOException().isThrownBy(device::lock).withMessageContaining("format 99");
    assertThat(device.root().toFile().list()).containsExactly("format");
  }

  @Test
  void doesNotTakeOverSomebodysFolder() throws IOException {
    AtomicFiles.write(device.data().resolve("thesis"), new byte[1]);
    assertThatIOException()
        .isThrownBy(device::lock)
        .withMessageContaining("neither empty nor a device folder");
  }

  @Test
  void refusesARunFolderThatOthersCanEnter() throws IOException {
    RunFolder run = new RunFolder(temp.resolve("run"));
    run.create();
    Files.setPosixFilePermissions(run.root(), PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThatIOException().isThrownBy(run::create).withMessageContaining("only you can enter");
  }

  @Test
  void anotherFolderAtTheSamePathHasOtherSockets() throws IOException {
    device.lock().close();
    RunFolder first = device.run();
    Files.move(device.root(), temp.resolve("in another container"));
    device.lock().close();
    assertThat(device.run()).isNotEqualTo(first);
  }
}

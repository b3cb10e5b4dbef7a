package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.adbd.Adb;
import dev.morula.image.fetch.ApiDemos;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Each mistake gets one line that names it, and changes nothing. */
@ExtendWith(SharedDevice.class)
class BadInputIT {
  @TempDir Path folder;

  private static String packagesOf(TestDevice device) throws IOException {
    return device.shell("pm list packages -f; ls /data/app");
  }

  private Path truncatedApk() throws IOException {
    return Files.write(
        folder.resolve("truncated.apk"),
        Arrays.copyOf(Files.readAllBytes(ApiDemos.apk()), 3_000_000));
  }

  @Test
  void filesThatAreNoApks(TestDevice device) throws IOException {
    device.reset();
    String before = packagesOf(device);
    String text = Files.writeString(folder.resolve("text.apk"), "text").toString();

    device.cli.run("install", "absent.apk").assertRefusedFor("absent.apk does not exist");
    device
        .cli
        .run("install", ApiDemos.apk().toString(), text)
        .assertRefusedFor("text.apk is not an APK");
    device.cli.run("install", truncatedApk().toString()).assertRefusedFor("truncated");
    for (String file : List.of(text, truncatedApk().toString())) {
      Adb.Result result = device.adb.run("install", file);
      assertThat(result.code()).isNotZero();
      assertThat(result.err()).contains("INSTALL_PARSE_FAILED").doesNotContain("\tat ");
    }

    assertThat(packagesOf(device)).isEqualTo(before);
  }

  @Test
  void anApkThatTheDeviceRefusesLeavesNoDeviceRunning() throws IOException {
    Path unsigned = folder.resolve("unsigned.apk");
    try (ZipFile original = new ZipFile(ApiDemos.apk().toFile());
        ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(unsigned))) {
      zip.putNextEntry(new ZipEntry("AndroidManifest.xml"));
      original.getInputStream(original.getEntry("AndroidManifest.xml")).transferTo(zip);
    }
    Cli cli = new Cli(folder.resolve("device"), folder);

    cli.run("up", "--detach", "--port", "0", unsigned.toString()).assertRefusedFor("INSTALL_");

    assertThat(cli.run("down").out()).contains("was not running");
  }

  @Test
  void aPortInUse(TestDevice device) throws IOException {
    String port = Integer.toString(device.cli.status("adbPort"));
    Cli other = new Cli(folder.resolve("device"), folder);
    other.run("up", "--detach", "--port", port).assertRefusedFor("port " + port);
    assertThat(other.home()).doesNotExist();
  }

  @Test
  void aFolderInUse(TestDevice device) throws IOException {
    String before = packagesOf(device);
    device.cli.run("up", "--detach", "--wipe").assertRefusedFor("in use by another device");
    assertThat(packagesOf(device)).isEqualTo(before);
  }

  @Test
  void noJdk() throws IOException {
    ProcessBuilder script = new ProcessBuilder(Cli.CHECKOUT.resolve("morula").toString(), "status");
    script.environment().put("MORULA_JAVA_HOME", folder.toString());
    Cli.run(script).assertRefusedFor("JDK 25");
  }

  @Test
  void anUnknownAdbKey(TestDevice device) throws IOException {
    try (Adb stranger = new Adb(folder)) {
      stranger.connect(device.cli.status("adbPort"));
      Adb.Result result = stranger.run("shell", "id");
      assertThat(result.out()).isEmpty();
      assertThat(result.err()).contains("unauthorized");
    }
  }

  @Test
  void anActivityThatDoesNotExist(TestDevice device) throws IOException {
    assertThat(device.adb.run("shell", "am start -n no.such/.App 2>&1").out())
        .contains("does not exist")
        .doesNotContain("\tat ");
  }
}

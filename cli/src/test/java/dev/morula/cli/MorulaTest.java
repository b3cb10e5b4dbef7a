package dev.morula.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command does without a device: bad input must be refused before anything starts. */
class MorulaTest {
  private record Outcome(int code, String out, String err) {}

  @TempDir Path folder;

  private Path home() {
    return folder.resolve("home");
  }

  private Outcome morula(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] all =
        Stream.concat(Stream.of("--home", home().toString()), Stream.of(args))
            .toArray(String[]::new);
    int code =
        Morula.commandLine()
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(all);
    return new Outcome(code, out.toString(), err.toString());
  }

  private void assertRefused(int code, String reason, String... args) {
    Outcome outcome = morula(args);
    assertThat(outcome.err()).startsWith("morula: ").contains(reason).hasLineCount(1);
    assertThat(outcome.code()).isEqualTo(code);
    assertThat(outcome.out()).isEmpty();
  }

  private Path zip(String entry) throws IOException {
    Path file = folder.resolve("my app.apk");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry(entry));
      zip.write("<manifest/>".getBytes(UTF_8));
    }
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"up", "install"})
  void refusesWhatIsNoApk(String command) throws IOException {
    assertRefused(1, "absent.apk does not exist", command, "absent.apk");
    assertRefused(1, "is not a file", command, folder.toString());
    assertRefused(
        1, "is not an APK", command, Files.writeString(folder.resolve("a.apk"), "text").toString());
    assertRefused(1, "app bundle", command, zip("BundleConfig.pb").toString());
    assertRefused(1, "archive of APKs", command, zip("base.apk").toString());
    Path apk = zip("AndroidManifest.xml");
    assertRefused(1, "not compiled", command, apk.toString());
    Files.write(apk, Arrays.copyOf(Files.readAllBytes(apk), 60));
    assertRefused(1, "my app.apk is truncated", command, apk.toString());
    assertThat(home()).doesNotExist();
  }

  @Test
  void refusesAPortInUse() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String port = Integer.toString(taken.getLocalPort());
      assertRefused(1, "port " + port, "up", "--port", port);
    }
    assertThat(home()).doesNotExist();
  }

  @Test
  void doesNotWipeAFolderThatIsNoDevice() throws IOException {
    Path thesis =
        Files.writeString(
            Files.createDirectories(home().resolve("data")).resolve("thesis"), "years");
    assertRefused(1, "neither empty nor a device folder", "up", "--wipe");
    assertThat(thesis).hasContent("years");
  }

  @Test
  void badUsageExitsWithTwo() {
    assertRefused(2, "subcommand");
    assertRefused(2, "'sideways'", "sideways");
    assertRefused(2, "70000 is not a port", "up", "--port", "70000");
    assertRefused(2, "FILE", "screenshot");
  }

  @Test
  void aStoppedDeviceSaysSo() {
    assertThat(morula("status", "--json").out())
        .isEqualTo("{\"state\":\"stopped\",\"pid\":null,\"adbPort\":null,\"viewerUrl\":null}\n");
    assertThat(morula("down")).isEqualTo(new Outcome(0, "The device was not running.\n", ""));
    assertRefused(1, "No device is running", "shell", "ls", "-l", "--help");
    assertRefused(1, "No device is running", "logcat", "-d", "-b", "events");
    assertRefused(1, "No device is running", "screenshot", folder.resolve("s.png").toString());
    assertThat(folder).isEmptyDirectory();
  }
}

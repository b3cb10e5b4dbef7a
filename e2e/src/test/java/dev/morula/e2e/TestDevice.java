package dev.morula.e2e;

import static dev.morula.e2e.Waiting.await;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.adbd.Adb;
import dev.morula.image.fetch.ApiDemos;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.DeviceFolder;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;

/** A device that {@code morula up --detach} has started, driven only through the real adb. */
final class TestDevice implements AutoCloseable {
  static final String LAUNCHER = "dev.morula.launcher";

  private static final Path SCREENSHOTS = Path.of("target", "screenshots");
  private static final Pattern FOCUS = Pattern.compile("mCurrentFocus=(.*)");

  final Cli cli;
  final Adb adb;

  /** The log as it was when the boot had completed. */
  final String bootLog;

  private final Path folder;

  TestDevice() throws IOException {
    folder = Files.createTempDirectory("morula-e2e");
    adb = new Adb(folder.resolve("user"));
    cli = new Cli(folder.resolve("device"), adb.publicKey().getParent());
    SystemFaults.watch(cli.home());
    try {
      cli.run("up", "--detach", "--port", "0").successfulOutput();
      assertThat(adb.connect(cli.status("adbPort")).out()).contains("connected to");
      bootLog = adb("logcat", "-d", "-b", "all");
    } catch (IOException | AssertionError e) {
      close();
      throw e;
    }
  }

  /** What a command that must succeed prints. */
  String adb(String... args) throws IOException {
    Adb.Result result = adb.run(args);
    assertThat(result.code()).as(() -> List.of(args) + ": " + result).isZero();
    return result.out();
  }

  String shell(String script) throws IOException {
    return adb("shell", script).strip();
  }

  /** Empty if there is no such process. */
  String pidOf(String name) throws IOException {
    return adb.run("shell", "pidof " + name).out().strip();
  }

  /** Puts the device on its home screen, with ApiDemos installed and not running. */
  void reset() throws IOException {
    if (!shell("pm list packages").contains(ApiDemos.PACKAGE)) {
      adb("install", ApiDemos.apk().toString());
    }
    shell(
        "am force-stop " + ApiDemos.PACKAGE + "; input keyevent HOME; dumpsys unsupported --reset");
    awaitFocusOn(LAUNCHER);
  }

  String focus() throws IOException {
    Matcher focus = FOCUS.matcher(adb.run("shell", "dumpsys window").out());
    return focus.find() ? focus.group(1) : "";
  }

  /** Waits until a window with this in its name has the focus, and its activity has drawn. */
  String awaitFocusOn(String name) {
    return awaitFocus(window -> window.contains(name));
  }

  /** Sends input, and returns the other window that has the focus because of it. */
  String inputLeadingOn(String arguments) throws IOException {
    String before = focus();
    shell("input " + arguments);
    return awaitFocus(window -> window.startsWith("Window{") && !window.equals(before));
  }

  String tapLeadingOn(View view) throws IOException {
    return inputLeadingOn(
        "tap " + (int) view.bounds().getCenterX() + " " + (int) view.bounds().getCenterY());
  }

  /** Waits until the top activity has laid out a view with this id and enough children. */
  View awaitView(String id, int children) {
    return await("the view " + id)
        .until(
            () -> View.rootIn(shell("dumpsys activity top")).find(id),
            found ->
                found
                    .filter(view -> !view.bounds().isEmpty() && view.children().size() >= children)
                    .isPresent())
        .orElseThrow();
  }

  /** ApiDemos' icon, which comes before that of Settings. */
  View awaitIcon() {
    return awaitView("workspace", 2).children().getFirst();
  }

  /** Waits until the screen shows something, and keeps the picture for people to look at. */
  BufferedImage awaitScreen(String name, Predicate<BufferedImage> expected) {
    return await("the screen " + name).until(() -> screenshot(name), expected);
  }

  private BufferedImage screenshot(String name) throws IOException {
    byte[] png = adb("exec-out", "screencap", "-p").getBytes(ISO_8859_1);
    Files.write(Files.createDirectories(SCREENSHOTS).resolve(name + ".png"), png);
    return ImageIO.read(new ByteArrayInputStream(png));
  }

  private String awaitFocus(Predicate<String> expected) {
    String window = await("the focus").until(this::focus, expected);
    await("the top activity to draw")
        .until(
            () -> shell("dumpsys activity activities | grep -m 1 reportedDrawn="),
            line -> line.contains("reportedDrawn=true"));
    return window;
  }

  @Override
  public void close() throws IOException {
    try (adb) {
      cli.run("down").successfulOutput();
    }
    // A device that was killed leaves its run folder.
    new DeviceFolder(cli.home()).run().delete();
    FileTrees.delete(folder);
  }
}

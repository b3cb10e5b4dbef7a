package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.Apk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Apps with the libraries that real apps have. They take minutes to build: {@code e2e/kotlin-apps}.
 */
@EnabledIf("areBuilt")
class KotlinAppsIT extends DeviceTest {
  private static final Path APKS = Path.of("target/kotlin-apks");

  @AfterEach
  void uninstall() {
    device.attempt(
        "cmd connectivity airplane-mode disable; pm uninstall test.notes; pm uninstall test.tasks");
  }

  static boolean areBuilt() {
    return Files.isDirectory(APKS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"notes", "notes-shrunk"})
  void viewsRoomWorkManagerAndOkHttp(String apk, @TempDir Path folder) throws Exception {
    try (var server = new TlsServer(folder)) {
      String start =
          install(apk, "test.notes")
              + " -e url "
              + server.url()
              + " -e certificate "
              + server.certificate;
      device.shell("pm grant test.notes android.permission.POST_NOTIFICATIONS; " + start);
      tap("Add");
      tap("Note");
      type("Buy milk");
      dieAndReturn("test.notes", start);
      awaitShown("Buy milk");
      keepScreen(apk + "-edit");
      tap("Save");
      awaitShown("Sync");
      awaitShown("Buy milk");

      device.shell("cmd connectivity airplane-mode enable");
      tap("Sync");
      SharedDevice.eventually(
          () ->
              assertThat(device.shell("dumpsys jobscheduler"))
                  .contains("test.notes/", "CONNECTIVITY"));
      die("test.notes");
      device.shell("cmd connectivity airplane-mode disable");
      device.awaitLog("Worker result SUCCESS");
      device.shell(start);
      awaitShown(TlsServer.ANSWER);
      awaitShown("Buy milk");

      tap("Remind me");
      awaitShown("Reminder set");
      keepScreen(apk + "-list");
      die("test.notes");
      SharedDevice.eventually(
          () -> assertThat(device.shell("cmd notification list")).contains("test.notes"));
      // WorkManager meets these two limits.
      assertThat(
              device
                  .log()
                  .replaceAll("Unsupported: (exits and usage|the delay of an inexact alarm)", ""))
          .doesNotContain("FATAL EXCEPTION", "Unsupported: ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tasks", "tasks-shrunk"})
  void compose(String apk) throws IOException {
    String start = install(apk, "test.tasks");
    device.shell(start);
    tap("New task");
    type("Walk");
    tap("Add");
    awaitShown("101 tasks");
    tap("Task 2");
    awaitShown("Delete Task 2?");
    dieAndReturn("test.tasks", start);
    awaitShown("Delete Task 2?");
    keepScreen(apk + "-dialog");
    tap("Delete");
    awaitShown("100 tasks");
    assertThat(shown()).contains("<Walk>").doesNotContain("<Task 2>", "<Task 20>");
    keepScreen(apk + "-list");
    device.shell("input swipe 500 1500 500 500; input swipe 500 1500 500 500");
    SharedDevice.eventually(() -> assertThat(shown()).containsPattern("<Task [2-9]0>"));
    assertThat(device.log()).doesNotContain("FATAL EXCEPTION", "Unsupported: ");
  }

  /** Returns the command that starts it as a launcher would. */
  private String install(String apk, String app) throws IOException {

    device.device.install(Apk.read(APKS.resolve(apk + ".apk")));
    return "am start -W -a android.intent.action.MAIN -c android.intent.category.LAUNCHER -f 0x10200000 -n "
        + app
        + "/.MainActivity";
  }

  private void die(String app) {
    device.shell("input keyevent HOME");
    device.settle();
    String pid = device.pidOf(app);
    device.shell("kill -9 " + pid);
    SharedDevice.eventually(
        () ->
            assertThat(device.shell("dumpsys activity processes")).doesNotContain(" " + pid + ":"));
  }

  private void dieAndReturn(String app, String start) {
    die(app);
    assertThat(device.shell(start)).contains("COLD");
  }

  private String shown() {
    return device.shell("dumpsys activity top");
  }

  /** Waits until the text is on the screen and has stopped moving, and returns its place. */
  private String awaitShown(String text) {
    Pattern line = Pattern.compile("Shown <" + Pattern.quote(text) + "> (\\d+ \\d+)");
    var last = new AtomicReference<>("");
    SharedDevice.eventually(
        () -> {
          // A key that does nothing is delivered only when the screen has settled.
          String screen = device.shell("input keyevent 0; dumpsys activity top");
          Matcher found = line.matcher(screen);
          assertThat(found.find()).as("%s in %s", text, screen).isTrue();
          assertThat(last.getAndSet(found.group(1))).isEqualTo(found.group(1));
        });
    return last.get();
  }

  private void tap(String text) {
    device.shell("input tap " + awaitShown(text));
  }

  private void type(String text) {
    device.shell("input text '" + text + "'");
    awaitShown(text);
  }

  private void keepScreen(String name) throws IOException {
    Files.write(
        Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
        device.device.screenshot());
  }
}

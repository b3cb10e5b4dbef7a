package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The commands and options that Android Studio, Gradle, Detox and Marathon send. */
@ExtendWith(SharedDevice.class)
class ToolOptionsIT {
  private static final Path APKS = Path.of("target/apks").toAbsolutePath();

  private static TestDevice device;

  @BeforeAll
  static void install(TestDevice shared) throws IOException {
    device = shared;
    device.adb("install", "-r", "-t", APKS + "/desk.apk");
    device.adb("push", APKS + "/desk.apk", "/data/local/tmp/desk.apk");
  }

  @AfterAll
  static void uninstall() throws IOException {
    device.shell("for p in desk extra peer library.test; do pm uninstall test.$p; done; true");
  }

  @Test
  void studioUpdatesAnAppThatRunsOn() throws IOException {
    assertThat(
            device.shell(
                "am start -W --splashscreen-show-icon --dismiss-keyguard -n test.desk/.Main"))
        .contains("Status: ok");
    String pid = device.pidOf("test.desk");
    String code = device.shell("pm path test.desk");

    device.shell(
        """
        set -e
        s=$(pm install-create -r -t --user current --full --dont-kill --dexopt-compiler-filter verify | awk -F '[][]' '{ print $2 }')
        pm install-write $s base /data/local/tmp/desk.apk; pm install-commit $s
        am start -W -n test.desk/.Page
        """);

    assertThat(device.shell("pm path test.desk")).isNotEqualTo(code);
    assertThat(device.pidOf("test.desk")).isEqualTo(pid);
    assertThat(device.shell("top -b -n 1 -p " + pid))
        .containsPattern("(?s)Tasks: 1 total.*%CPU.*" + pid + " u0_a.* test.desk");
    assertThat(device.shell("dumpsys activity views")).contains("Window test.desk/test.desk.Page");
    assertThat(device.adb.run("shell", "pm install-create --apex").err())
        .contains("does not support pm install --apex");
  }

  @Test
  void allPermissionsAreGrantedAndRevoked() throws IOException {
    String count =
        "dumpsys package test.desk | grep -E -c '(CAMERA|POST_NOTIFICATIONS): granted=true'; true";
    assertThat(device.shell("pm grant --all-permissions test.desk; " + count)).isEqualTo("2");
    assertThat(device.shell("pm revoke --all-permissions test.desk; " + count)).isEqualTo("0");
    assertThat(device.shell("pm list permissions -d -g"))
        .contains("  permission:android.permission.CAMERA")
        .doesNotContain("permission.INTERNET");
  }

  @Test
  void onlyWhatIsNamedIsRemoved() throws IOException {
    assertThat(
            device.shell(
                "cd /data/data/test.desk; touch kept cache/gone; pm clear --cache-only test.desk; pm uninstall --versionCode 99 test.desk; ls kept cache"))
        .contains("Success", "Failure", "kept")
        .doesNotContain("gone");
  }

  @Test
  void aRunAsGradleMakesItUsesThePoolAndHidesNoClass() throws IOException {
    device.adb("install", "-r", "-t", APKS + "/library-test.apk");
    String report =
        device.shell(
            "logcat -c; am set-debug-app test.library.test; am instrument -w -e tests_regex comesFirst test.library.test");

    assertThat(device.shell("logcat -d"))
        .contains("test.library.test")
        .doesNotContain("for a debugger");
    assertThat(report)
        .contains("cannot load test.library.test.OrphanTest", "FAILURES!!!")
        .doesNotContain("OK (");
  }

  @Test
  void compilingForSpeedGivesTheOptimisingCompilerUntilAReset() throws IOException {
    for (String how : List.of("-f -m speed", "--reset")) {
      assertThat(device.shell("cmd package compile " + how + " test.desk")).isEqualTo("Success");
      device.shell("am start -S -W -n $(pm resolve-activity --brief test.desk | tail -1)");
      String flags = Files.readString(Path.of("/proc", device.pidOf("test.desk"), "cmdline"));
      assertThat(flags.contains("TieredStopAtLevel=1")).as(how).isEqualTo(how.equals("--reset"));
    }
    device.shell("am force-stop test.desk");
    assertThat(device.shell("pm compile -m fast test.desk 2>&1; true"))
        .contains("Invalid compiler filter");
    assertThat(device.shell("pm compile -m speed no.such 2>&1; true"))
        .contains("Package not found");
  }

  @Test
  void splitsAndArchivesAreInstalledAsOneApp(@TempDir Path folder) throws IOException {
    assertThat(
            device
                .cli
                .run("install", APKS + "/extra-split.apk", APKS + "/peer.apk", APKS + "/extra.apk")
                .successfulOutput())
        .isEqualTo("Success: installed test.peer\nSuccess: installed test.extra\n");
    assertThat(device.shell("pm path test.extra; pm uninstall test.extra"))
        .contains("base.apk", "split_more.apk");

    Path apks =
        zip(
            folder.resolve("a.apks"),
            Map.of(
                "splits/base-master.apk",
                "extra",
                "splits/more-master.apk",
                "extra-split",
                "standalones/old.apk",
                "extra-old"));
    device.cli.run("install", apks.toString()).successfulOutput();
    assertThat(device.shell("pm path test.extra; pm uninstall test.extra"))
        .contains("split_more.apk");

    Path xapk =
        zip(
            folder.resolve("a.xapk"),
            Map.of(
                "test.extra.apk", "extra", "Android/obb/test.extra/main.2.test.extra.obb", "peer"));
    device.cli.run("install", xapk.toString()).successfulOutput();
    device.cli.run("install", APKS + "/extra-split.apk").successfulOutput();
    assertThat(device.shell("pm path test.extra; ls /sdcard/Android/obb/test.extra"))
        .contains("base.apk", "split_more.apk", "main.2.test.extra.obb");

    device
        .cli
        .run(
            "install",
            zip(folder.resolve("two.apks"), Map.of("a.apk", "extra", "b.apk", "peer")).toString())
        .assertRefusedFor("several apps");
  }

  /** An archive of the test apps, by their entries' names. */
  private static Path zip(Path file, Map<String, String> apps) throws IOException {
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> entry : apps.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        Files.copy(APKS.resolve(entry.getValue() + ".apk"), zip);
      }
    }
    return file;
  }

  @Test
  void adbForwardsToAnAppsLocalSocket(TestDevice device) throws IOException {
    device.adb("install", "target/apks/managers.apk");
    device.shell("content call --uri content://test.managers --method Art.echoOnce");
    String port = device.adb("forward", "tcp:0", "localabstract:echo").strip();
    try (var socket = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(port))) {
      socket.getOutputStream().write(41);
      assertThat(socket.getInputStream().read()).isEqualTo(42);
    } finally {
      device.adb("forward", "--remove", "tcp:" + port);
      device.adb("uninstall", "test.managers");
    }
  }
}

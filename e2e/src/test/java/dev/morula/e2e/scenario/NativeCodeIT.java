package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bionic's interface, the NDK's libraries and JNI, as C of our own meets them. */
class NativeCodeIT extends DeviceTest {
  private static final String APP = "test.ndk";

  @BeforeAll
  static void install(SharedDevice device) {
    device.install("ndk");
  }

  @AfterAll
  static void uninstall(SharedDevice device) {
    device.shell("pm uninstall " + APP);
  }

  private String ask(String question) {
    return device.ask(APP, question);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      path       | !/lib/x86_64/libbase.so
      thread     | detached 1, framework 1, app 0, own counter 40
      dlopen     | 4 twice
      dlerror    | dlopen failed: library "libart.so" not found
      load log   | loaded
      load arm   | dlopen failed: library "libarm.so" not found. The app has it for [arm64-v8a]
      load text  | libtext.so" has bad ELF magic
      load refusing | JNI_ERR returned from JNI_OnLoad
      critical   | 33.5 -3
      unbound    | No implementation found for void test.ndk.Checks.unbound()
      descriptor | 2
      emoji      | true
      throw      | java.io.IOException: kept
      constants  | 4096 1 /a e8b7be43
      property   | 36 set
      read /proc/self/cmdline | test.ndk
      read /bin/sh | refused
      read /system/build.prop | ro.
      recursive  | 0 0
      streams    | 2 4
      pattern    | 2-4
      lookup     | 201 8
      listen     | 0 80 true
      handler    | 11 7
      asset      | helloassets 7 420
      bitmap     | ff332211 ffff0000
      memory     | 4096
      looper     | readable 1
      """)
  void answersAsAndroidDoes(String question, String answer) {
    assertThat(ask(question)).contains(answer);
  }

  @Test
  void librariesNeedEachOther() {
    device.shell("am force-stop " + APP);
    assertThat(ask("linked")).isEqualTo("42 1 42 1");
  }

  @Test
  void theClockAndTheZoneAreTheDevices() {
    device.shell("cmd clock advance 2m");
    long before = Long.parseLong(device.shell("date +%s"));
    String[] timeAndWait = ask("clock").split(" ", -1);
    assertThat(Long.parseLong(timeAndWait[0]))
        .isBetween(before, Long.parseLong(device.shell("date +%s")));
    assertThat(timeAndWait[1]).as("ETIMEDOUT").isEqualTo("110");
    String zone = device.shell("getprop persist.sys.timezone");
    device.shell("cmd alarm set-timezone Asia/Kolkata");
    String midnight = ask("zone");
    device.shell("cmd alarm set-timezone " + zone);
    assertThat(midnight).isEqualTo("05:30 IST");
  }

  @Test
  void scopedStorageHolds() {
    device.shell("echo secret > /sdcard/Documents/native.txt");
    String read = ask("read /sdcard/Documents/native.txt");
    device.shell("rm /sdcard/Documents/native.txt");
    assertThat(read).isEqualTo("refused");
  }

  @Test
  void aFrameCallbackRunsOnJavasLooper() {
    ask("frame");
    device.awaitLog("Ndk", "a frame");
    ask("frame");
    device.awaitLog("a frame", "a frame");
    assertThat(device.log()).doesNotContain("FATAL");
  }

  @Test
  void aNativeWindowIsOnTheScreen() {
    device.shell("am start -W -n test.ndk/.Drawing");
    device.awaitPixel(500, 1200, 0xffff0000);
    device.shell("am force-stop " + APP);
  }

  @Test
  void aCrashIsTheApps() {
    device.attempt("content call --uri content://test.ndk --method crash --arg -");
    device.awaitLog(
        "Fatal signal 11 (SIGSEGV), code 1 (SEGV_MAPERR), fault addr 0x0",
        ">>> test.ndk <<<",
        "#00",
        "libchecks.so (write_to+",
        "libchecks.so (Java_test_ndk_Checks_run_1check+",
        "Tombstone written");
    SharedDevice.eventually(
        () -> assertThat(device.shell("cat /data/tombstones/tombstone_*")).contains("write_to"));
    assertThat(device.shell("dumpsys activity exit-info " + APP)).contains("CRASH(NATIVE)");
    assertThat(ask("dlopen")).isEqualTo("4 twice");
  }

  @Test
  void aMissingFunctionFailsByNameWhenItIsCalled() {
    device.attempt("content call --uri content://test.ndk --method missing --arg -");
    device.awaitLog("Abort message: 'Morula does not support the native function glob'");
    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys unsupported")).contains("native function glob"));
  }

  @Test
  void aSplitBringsItsLibraries() throws IOException {
    assertThat(ask("load more")).contains("libmore.so", "not found");
    Files.copy(
        Path.of("target/apks/ndk-split.apk"),
        device.device.home().resolve("data/local/tmp/libs.apk"));
    assertThat(
            device.shell(
                "pm install -p " + APP + " /data/local/tmp/libs.apk; rm /data/local/tmp/libs.apk"))
        .isEqualTo("Success");
    assertThat(ask("load more")).isEqualTo("loaded");
  }

  @Test
  void anAppForArmInstallsWithAWarning() throws IOException {
    Files.copy(
        Path.of("target/apks/ndk-arm.apk"), device.device.home().resolve("data/local/tmp/arm.apk"));
    assertThat(
            device.shell(
                "pm install /data/local/tmp/arm.apk; rm /data/local/tmp/arm.apk; pm uninstall test.ndk.arm"))
        .startsWith("Success\nWarning: test.ndk.arm has native libraries only for [arm64-v8a]");
  }
}

package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.By;
import dev.morula.device.ShellResult;
import dev.morula.device.Ui;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The small managers and ART's corners, as an app meets them. */
class ManagersIT extends DeviceTest {
  private static final String APP = "test.managers";

  @BeforeAll
  static void install(SharedDevice device) {
    device.install("managers");
    device.shell(
        "pm grant "
            + APP
            + " android.permission.READ_PHONE_STATE; pm grant "
            + APP
            + " android.permission.ACCESS_COARSE_LOCATION; appops set "
            + APP
            + " GET_USAGE_STATS allow");
  }

  @AfterAll
  static void uninstall(SharedDevice device) {
    device.shell("pm uninstall " + APP);
  }

  private String check(String name) {
    return device
        .shell("content call --uri content://test.managers --method " + name)
        .replaceFirst("(?s).*answer=(.*)}]", "$1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Art.unsafe         | [sun.misc.Unsafe, sun.misc.Unsafe]
          Art.unsafeFields   | [4, 6]
          Art.glWithNoContext | 7 null
          Art.systemFolders  | [false, EROFS (Read-only file system), true, null, false]
          Art.smallThings    | [0, -20, true, 0]
          Art.bypass         | [true, false, isInstantApp, true]
          Art.dexInMemory    | InMemoryDexClassLoader
          Art.localSocket    | [7, 1, true]
          Art.localSocket    | [7, 1, true]
          Art.takenName      | java.io.IOException: Address already in use
          Art.osSocket       | [9, true, true]
          Art.pipeCopy       | 3
          Art.dns            | 127.0.0.1
          Art.process        | [1010007, -1, true, true]
          Art.extensions     | [true, true]
          Device.absent      | [{}, false, 0, 12, null]
          Device.phone       | [0, false, false]
          Device.battery     | [250, 5000]
          Device.traffic     | 0
          Device.start       | [true, true]
          Device.wallpaper   | true
          Device.widget      | [false, 0]
          Device.credentials | android.credentials.GetCredentialException.TYPE_NO_CREDENTIAL
          Device.activeOp    | [true, false]
          Device.delegate    | [test.peer, false]
          """)
  void answersAsAndroidDoes(String name, String answer) {
    assertThat(check(name)).isEqualTo(answer);
  }

  @Test
  void anAppMayNotReadTheImei() {
    assertThat(check("Device.imei")).startsWith("java.lang.SecurityException");
  }

  @Test
  void theShellTurnsTheBatterySaverOn() {
    device.shell("dumpsys battery unplug; cmd power set-mode 1");
    String whileOn = check("Device.saver");
    device.shell("cmd power set-mode 0; dumpsys battery reset");

    assertThat(whileOn).isEqualTo("true");
    assertThat(check("Device.saver")).isEqualTo("false");
  }

  @Test
  void theShellMakesAnAdminAndAWidgetHost() {
    device.shell("dpm set-active-admin " + APP + "/.Admin; appwidget grantbind --package " + APP);
    String widget = check("Device.widget");
    String admin = check("Device.admin");
    device.shell(
        "dpm remove-active-admin " + APP + "/.Admin; appwidget revokebind --package " + APP);

    assertThat(admin).isEqualTo("true");
    assertThat(widget).isEqualTo("[true, 1]");
  }

  @Test
  void whatAPhoneHasAndWeLackIsCounted() {
    assertThat(check("Device.lacking")).startsWith("android.content.ActivityNotFoundException");

    assertThat(device.shell("dumpsys unsupported"))
        .contains("provider call_log", "activity for android.speech.action.RECOGNIZE_SPEECH");
  }

  @Test
  void aViewIsDraggedAndFramesAreMeasured() {
    device.shell(
        "am start -W -n " + APP + "/.Board; input keyevent SYM; input swipe 500 600 500 1800 300");

    device.awaitLog("frame adds up: true", "dropped cargo", "ended true");
    device.shell("am force-stop " + APP);
  }

  @Test
  void aForceStopTakesThePermissionDialogWithIt() {
    device.shell("am start -W -n " + APP + "/.Asker");
    SharedDevice.eventually(
        () -> assertThat(device.stacks()).startsWith("GrantPermissionsActivity"));

    device.shell("am force-stop " + APP);

    device.awaitStacks("");
  }

  @Test
  void theMonkeyPassesADialogAndFailsOfACrash() {
    ShellResult monkey = device.attempt("monkey -s 1 -p " + APP + " 500");
    device.shell("am force-stop " + APP);

    assertThat(monkey.out() + monkey.err())
        .contains("// CRASH: " + APP, "IllegalStateException: touched");
    assertThat(monkey.exitCode()).isNotZero();
  }

  @Test
  void theMonkeyWaitsForAFirstFrame() {
    ShellResult monkey = device.attempt("monkey -s 1 -c test.managers.LATE -p " + APP + " 100");
    device.shell("am force-stop " + APP);

    assertThat(monkey.out() + monkey.err()).contains("IllegalStateException: touched late");
  }

  @Test
  void junit3TestsRunOnTheSharedLibraries() {
    device.install("junit3");
    String run = "am instrument -w %s test.junit3/android.test.InstrumentationTestRunner";

    String all = device.attempt(run.formatted("")).out();
    String large = device.attempt(run.formatted("-r -e size large")).out();
    device.shell("pm uninstall test.junit3");

    assertThat(all)
        .contains("Tests run: 12,  Failures: 1,  Errors: 0", "Failure in testAFailureIsTold");
    assertThat(large)
        .contains(
            "numtests=1", "expected to be empty but was [left]", "INSTRUMENTATION_STATUS_CODE: -2");
  }

  @Test
  void theUserPicksAWidgetOrLetsAHostBindOne() throws IOException {
    Ui ui = device.device.ui();
    device.shell("am start -W -n " + APP + "/.Host -a android.appwidget.action.APPWIDGET_BIND");
    ui.tap(By.id("button1"));
    ui.find(By.text("-1 test.managers.Widget"));

    device.shell("am start -W -S -n " + APP + "/.Host -a android.appwidget.action.APPWIDGET_PICK");
    ui.tap(By.text("Test widget"));
    ui.find(By.text("-1 test.managers.Widget"));
    device.shell("am force-stop " + APP + "; am force-stop com.android.settings");
  }
}

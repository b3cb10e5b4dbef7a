package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.By;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What installs do besides succeeding, and what apps may know of each other. */
class InstallsIT extends DeviceTest {
  private static final String EXTRA = "test.extra";
  private static final String UNSEEN = "NameNotFoundException";

  @AfterEach
  void removeExtra() {
    device.attempt("pm uninstall " + EXTRA);
  }

  @Test
  void aDowngradeIsRefusedAndKeptDataComesBack() throws IOException {
    assertThat(pm("install " + stage(apk("extra"), "Приложение 1.APK"))).isEqualTo("Success");
    device.shell("echo kept > /data/data/test.extra/note");
    assertThat(pm("install " + stage(apk("extra-old"), "old.apk")))
        .contains("INSTALL_FAILED_VERSION_DOWNGRADE");
    assertThat(pm("uninstall -k " + EXTRA)).isEqualTo("Success");
    assertThat(pm("list packages extra")).isEmpty();
    assertThat(pm("list packages -u extra")).isEqualTo("package:" + EXTRA);

    device.install("extra");
    assertThat(device.shell("cat /data/data/test.extra/note")).isEqualTo("kept");
  }

  @Test
  void aSplitJoinsItsBaseAndNeedsIt() throws IOException {
    String split = stage(apk("extra-split"), "split.apk");
    assertThat(pm("install " + split)).startsWith("Failure [INSTALL_");
    device.install("extra");
    assertThat(pm("install -p " + EXTRA + " " + split)).isEqualTo("Success");
    assertThat(pm("path " + EXTRA)).contains("base.apk", "split_more.apk");
  }

  @Test
  void anAppSeesAndHearsOfOnlyWhatItAsksAbout() throws IOException {
    device.check("Broadcast.watchPackages");
    device.install("extra");
    device.install("peer");
    device.awaitLog("PACKAGE_ADDED package:test.peer");
    assertThat(device.log()).doesNotContain("PACKAGE_ADDED package:test.extra");
    assertThat(device.check("Package.sees", SharedDevice.PEER)).isEqualTo(SharedDevice.PEER);
    assertThat(device.check("Package.sees", EXTRA)).isEqualTo(UNSEEN);
    pm("install --force-queryable " + stage(apk("extra"), "extra.apk"));
    assertThat(device.check("Package.sees", EXTRA)).isEqualTo(EXTRA);
  }

  @Test
  void anAppHasTheSharedLibrariesThatItNames() {
    assertThat(device.check("Package.create", "org.apache.http.impl.client.DefaultHttpClient"))
        .isEqualTo("DefaultHttpClient");
    assertThat(device.check("Package.create", "android.test.mock.MockContext"))
        .isEqualTo("MockContext");
    assertThat(device.check("Package.create", "android.test.AndroidTestCase"))
        .isEqualTo("AndroidTestCase");
  }

  @Test
  void theChosenHomeHoldsUntilItIsUninstalled() {
    String resolve =
        "resolve-activity --brief -a android.intent.action.MAIN -c android.intent.category.HOME";
    device.install("extra");
    assertThat(pm(resolve)).contains("dev.morula.launcher");
    assertThat(pm("set-home-activity " + EXTRA)).isEqualTo("Success");
    assertThat(pm(resolve)).contains(EXTRA);
    device.shell("input keyevent HOME");
    SharedDevice.eventually(() -> assertThat(device.pidOf(EXTRA)).isNotEmpty());
    pm("uninstall " + EXTRA);
    assertThat(pm(resolve)).contains("dev.morula.launcher");
  }

  @Test
  void anAppInstallsAndUninstallsWithTheUsersLeave() throws IOException {
    device.shell(
        "mkdir -p /data/data/test.probe/files; cp "
            + stage(apk("extra"), "extra.apk")
            + " /data/data/test.probe/files");
    device.openProbe();
    device.shell("appops set test.probe REQUEST_INSTALL_PACKAGES allow");
    assertThat(device.check("Package.install", "extra.apk")).isEqualTo("ok");
    allow();
    device.awaitLog("Installer status -1", "Installer status 0");
    assertThat(pm("list packages -i extra")).endsWith("installer=test.probe");
    assertThat(device.check("Package.uninstall", EXTRA)).isEqualTo("ok");
    allow();
    SharedDevice.eventually(() -> assertThat(pm("list packages extra")).isEmpty());
  }

  private void allow() throws IOException {
    device.awaitStacks("ConfirmPackageActivity Main:PAUSED");
    device.device.ui().tap(By.id("button1"));
    device.awaitStacks("Main");
  }

  private String pm(String command) {
    return device.attempt("pm " + command).out().strip();
  }

  private static Path apk(String name) {
    return Path.of("target/apks", name + ".apk");
  }

  /** Puts a file on the device, and returns its path there, quoted. */
  private String stage(Path file, String name) throws IOException {
    String path = "'/data/local/tmp/" + name + "'";
    try (InputStream content = Files.newInputStream(file)) {
      device.device.shell(
          "cat > " + path,
          content,
          OutputStream.nullOutputStream(),
          OutputStream.nullOutputStream());
    }
    return path;
  }
}

package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Installing, updating and clearing, through the shell. */
class PackagesIT extends DeviceTest {
  @Test
  void anUpdateKeepsDataAndAClearErasesIt() {
    device.probe("writeFile");
    device.install("probe");
    assertThat(device.probe("hasFile")).isEqualTo("true");
    assertThat(device.shell("pm clear test.probe")).isEqualTo("Success");
    assertThat(device.probe("hasFile")).isEqualTo("false");
  }

  @Test
  void anUninstallLeavesNothing() {
    String code = device.shell("pm path test.peer").substring("package:".length());
    assertThat(device.shell("pm uninstall test.peer")).isEqualTo("Success");
    try {
      assertThat(device.shell("pm list packages -3")).doesNotContain("test.peer");
      assertThat(device.attempt("ls '" + code + "'").exitCode()).isNotZero();
      assertThat(device.shell("ls /data/data")).doesNotContain("test.peer");
    } finally {
      device.install("peer");
    }
  }

  @Test
  void aFileThatIsNoApkIsRefusedByName() {
    String before = device.shell("ls /data/app");
    var result =
        device.attempt("echo text > /data/local/tmp/bad.apk; pm install /data/local/tmp/bad.apk");
    assertThat(result.exitCode()).isOne();
    assertThat(result.out()).startsWith("Failure [INSTALL_PARSE_FAILED_NOT_APK");
    assertThat(device.shell("ls /data/app")).isEqualTo(before);
  }

  @Test
  void aSettingIsKept() {
    device.shell("settings put global test_key 'two words'");
    assertThat(device.shell("settings get global test_key")).isEqualTo("two words");
    assertThat(device.shell("settings delete global test_key")).isEqualTo("Deleted 1 rows");
    assertThat(device.shell("settings get global test_key")).isEqualTo("null");
  }
}

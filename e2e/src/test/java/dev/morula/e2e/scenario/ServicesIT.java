package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Services across two apps. */
class ServicesIT extends DeviceTest {
  private static final String CHORES = " -n test.peer/.Chores";

  @Test
  void aBoundServiceKnowsItsCallerFollowsItsImportanceAndIsRebound() {
    device.openProbe();
    device.shell("am start-foreground-service -a type1" + CHORES);
    device.awaitLog("In the foreground as 1");
    assertThat(device.check("Service.bindAndLeave")).isEqualTo("called by test.probe");
    device.awaitLog("Unbound");
    device.check("Service.ask", "1");
    device.awaitLog("Rebound");
    SharedDevice.eventually(
        () ->
            assertThat(device.shell("dumpsys activity services test.peer"))
                .contains("isForeground=true", "Client ProcessRecord"));
    assertThat(device.shell("dumpsys activity processes"))
        .containsPattern("test.peer}\\s+.*\\s+oom adj: cur=100")
        .contains("cur=-900");
    device.shell("am force-stop test.peer");
    device.awaitLog("Binding died");
  }

  @Test
  void aForegroundTypeNeedsItsPermissionsAndAnIntentIsRedelivered() {
    device.shell("am start-foreground-service -a type1" + CHORES);
    device.shell("am startservice -a type8" + CHORES);
    device.awaitLog("Starting FGS with type location", "FOREGROUND_SERVICE_LOCATION");
    device.shell("am startservice -a redeliver" + CHORES);
    device.awaitLog("Chore redeliver flags=0");
    device.shell("kill -9 " + device.pidOf(SharedDevice.PEER));
    SharedDevice.eventually(
        () -> assertThat(device.log()).containsPattern("Chore redeliver flags=[123]"));
    device.shell("am stopservice" + CHORES);
    device.awaitLog("Chores destroyed");
  }

  @Test
  void aServiceThatDiesInMidCallHarmsOnlyItself() {
    assertThat(device.check("Service.ask", "2")).isEqualTo("DeadObjectException");
    assertThat(device.check("Service.forgeToken")).isIn("false", "IllegalArgumentException");
    assertThat(device.check("Service.floodConnections")).isEqualTo("2999");
    device.shell("am force-stop test.probe");
    assertThat(device.shell("dumpsys activity services")).doesNotContain("test.probe");
  }

  @Test
  void eachInstanceOfAnIsolatedServiceHasAPreloadedProcess() {
    assertThat(device.check("Service.instances"))
        .isEqualTo("[90000 test.probe, 90001 test.probe, 90000 test.probe]");
  }

  @Test
  void aServiceHearsThatItsTaskWasRemoved() {
    device.openProbe();
    device.probe("startWorker");
    device.awaitLog("Worker started first");
    device.shell(
        "am stack remove "
            + device
                .shell("dumpsys activity activities")
                .replaceFirst("(?s).*?test.probe/\\S+ t(\\d+).*", "$1"));
    device.awaitLog("Task removed");
  }

  @Test
  void theFirewallBlocksWhatItsRulesNameAndSkipsABrokenFile() {
    try {
      device.shell(
          """
          printf '<rules>\\n<service>\\n<nonsense/></service></rules>' > /data/system/ifw/broken.xml
          echo '<rules>
            <service block="true"><component-filter name="test.peer/.Chores"/><action equals="no"/></service>
            <broadcast block="true" log="true"><intent-filter><action name="test.RELAY"/></intent-filter>
              <not><component-name contains="Early"/></not><sender-package name="test.probe"/></broadcast>
            <activity block="true"><component-filter name="test.peer/.Viewer"/></activity>
          </rules>' > /data/system/ifw/rules.xml""");
      assertThat(device.check("Service.start", "no")).isEqualTo("SecurityException");
      assertThat(device.check("Broadcast.relay", "plain")).isEqualTo("sent Early");
      assertThat(device.attempt("am start -W -n test.peer/.Viewer").exitCode()).isNotZero();
      device.awaitLog("Skipping broken.xml, line 3");
      SharedDevice.eventually(
          () -> assertThat(device.shell("logcat -d -b events")).contains("ifw_intent_matched"));
    } finally {
      device.shell("rm /data/system/ifw/*");
    }
  }
}

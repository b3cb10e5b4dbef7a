package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Services, providers, broadcasts and pending intents, across two apps. */
class ComponentsIT extends DeviceTest {
  @Test
  void stoppingAServiceThatOwesItsForegroundCrashesTheApp() {
    device.openProbe();
    device.probe("breakForegroundPromise");
    device.awaitLog("FATAL EXCEPTION", "ForegroundServiceDidNotStartInTimeException");
  }

  @Test
  void aStickyServiceOutlivesItsProcess() {
    device.openProbe();
    device.probe("startWorker");
    device.awaitLog("Worker started first");
    device.shell("kill -9 " + device.pidOf(SharedDevice.PROBE));
    device.awaitLog("Worker started again");
  }

  @Test
  void aBoundServiceOfAnotherAppAnswersAgainAfterItsDeath() {
    assertThat(device.probe("bindPeer")).isEqualTo("true");
    device.awaitLog("Peer answered 21");
    device.shell("kill -9 " + device.pidOf(SharedDevice.PEER));
    device.awaitLog("Peer answered 21", "Peer disconnected", "Peer answered 21");
  }

  @Test
  void anIsolatedServiceRunsUnderAUidOfItsOwn() {
    device.openProbe();
    device.probe("startIsolated");
    device.awaitLog("Isolated true", "Worker started first");
  }

  @Test
  void theShellReadsAProvider() {
    assertThat(device.shell("content query --uri content://test.peer.notes"))
        .isEqualTo("Row: 0 text=a note");
  }

  @Test
  void aStableClientDiesWithItsProvider() {
    device.probe("holdStable");
    assertThat(device.probe("query")).isEqualTo("a note");
    device.shell("kill -9 " + device.pidOf(SharedDevice.PEER));
    device.awaitLog("depends on provider test.peer/.Notes");
    SharedDevice.eventually(() -> assertThat(device.pidOf(SharedDevice.PROBE)).isEmpty());
  }

  @Test
  void anUnstableClientOutlivesItsProvider() {
    device.probe("holdUnstable");
    String pid = device.pidOf(SharedDevice.PEER);
    device.shell("kill -9 " + pid);
    // The system learns of it from the exit or from a failed call. Both write this event.
    SharedDevice.eventually(
        () ->
            assertThat(device.shell("logcat -d -b events -s am_proc_died"))
                .contains(pid + ",test.peer"));
    assertThat(device.probe("query")).isEqualTo("DeadObjectException");
  }

  @Test
  void pendingIntentsThatDifferOnlyInExtrasAreOne() {
    device.probe("sendTwoPending");
    device.awaitLog("Echo first", "Echo first");
    device.probe("sendTwoPendingUpdated");
    device.awaitLog("Echo second", "Echo second");
  }

  @Test
  void aReceiverOfAnAppsOwnActionNeedsAnExportFlag() {
    assertThat(device.probe("registerOwnAction")).isEqualTo("SecurityException");
    assertThat(device.probe("registerSystemAction")).isEqualTo("ok");
  }

  @Test
  void aNotificationNeedsItsPermission() {
    assertThat(device.probe("notify")).isEqualTo("0");
    device.shell("pm grant test.probe android.permission.POST_NOTIFICATIONS");
    assertThat(device.probe("notify")).isEqualTo("1");
    assertThat(device.shell("dumpsys notification")).contains("android.title=String (Hello)");
    device.shell("pm revoke test.probe android.permission.POST_NOTIFICATIONS");
    SharedDevice.eventually(() -> assertThat(device.pidOf(SharedDevice.PROBE)).isEmpty());
  }

  @Test
  void aToastComesAndGoes() {
    device.openProbe();
    device.probe("toast");
    SharedDevice.eventually(() -> assertThat(device.shell("dumpsys window")).contains("Toast"));
    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys window")).doesNotContain("Toast"));
  }

  @Test
  void theAppInFrontReadsTheClipboard() {
    device.openProbe();
    assertThat(device.probe("copyAndPaste")).isEqualTo("copied");
  }
}

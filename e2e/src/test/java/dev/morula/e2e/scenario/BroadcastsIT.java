package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Broadcasts and pending intents across two apps. */
class BroadcastsIT extends DeviceTest {
  @Test
  void anOrderedBroadcastReachesThoseWhomItsSenderAllows() {
    assertThat(relay("plain")).isEqualTo("sent Early Relay");
    assertThat(relay("offloaded")).isEqualTo("sent Early Relay");
    assertThat(relay("abort")).isEqualTo("sent Early");
    assertThat(relay("named")).isEqualTo("sent Early<test.probe Relay<test.probe");
    assertThat(relay("guarded")).isEqualTo("sent");
    assertThat(relay("excluding")).isEqualTo("sent Early Relay");
    assertThat(device.log()).doesNotContain("heard test.EXCLUDED");
    assertThat(relay("implicit")).isEqualTo("sent probe");
    assertThat(device.check("Broadcast.sticky")).isEqualTo("kept null");
    assertThat(device.check("Broadcast.sendProtected")).isEqualTo("SecurityException");
    assertThat(device.check("Broadcast.floodReceivers")).isEqualTo("IllegalStateException");
  }

  @Test
  void aStoppedAppHearsOnlyThoseWhoInsist() {
    assertThat(device.shell("am broadcast -a test.RELAY -p test.peer")).doesNotContain("Early");
    assertThat(device.shell("am broadcast -a test.RELAY -p test.peer -f 0x20")).contains("Early");
    assertThat(device.shell("am broadcast -a test.RELAY -p test.peer")).contains("Early");
  }

  @Test
  void aPendingIntentKeepsToItsFlagsAndActsAsItsCreator() {
    assertThat(device.check("Broadcast.pending"))
        .isEqualTo("[null, CanceledException, filled, CanceledException, cancelled]");
    assertThat(device.shell("am broadcast -f 0x20 -n 'test.peer/.Relay$Private'"))
        .doesNotContain("data=");
    device.check("Broadcast.sendPeersPending");
    device.awaitLog("Private heard");
    assertThat(device.shell("dumpsys activity intents")).contains("test.peer");
  }

  private String relay(String how) {
    return device.check("Broadcast.relay", how);
  }
}

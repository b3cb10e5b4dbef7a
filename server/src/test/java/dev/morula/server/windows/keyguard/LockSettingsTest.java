package dev.morula.server.windows.keyguard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.server.core.FakeLoop;
import dev.morula.server.core.StateFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LockSettingsTest {
  private final FakeLoop loop = new FakeLoop();
  private int unlocks;

  private LockSettings open(Path home) {
    return new LockSettings(
        new StateFile(new DeviceFolder(home), "locksettings"), loop, () -> unlocks++);
  }

  @Test
  void aPinOutlivesARebootButIsNotStoredAsItIs(@TempDir Path home) {
    open(home).setPin("86753091");

    assertThat(home.resolve("data/system/locksettings.properties"))
        .content()
        .doesNotContain("86753091");
    assertThat(open(home).verify("86753091")).isInstanceOf(LockSettings.Verdict.Right.class);
    assertThat(unlocks).isOne();
    assertThatThrownBy(() -> open(home).setPin("12a4")).hasMessageContaining("digits");
  }

  @Test
  void fiveWrongPinsMakeEvenTheRightOneWait(@TempDir Path home) {
    LockSettings settings = open(home);
    settings.setPin("1234");
    for (int attempt = 0; attempt < LockSettings.ATTEMPTS_BEFORE_TIMEOUT; attempt++) {
      settings.verify("0000");
    }

    assertThat(settings.verify("1234"))
        .isEqualTo(new LockSettings.Verdict.Throttled(LockSettings.TIMEOUT));
    assertThat(unlocks).isZero();
    loop.advance(LockSettings.TIMEOUT);
    assertThat(settings.verify("1234")).isInstanceOf(LockSettings.Verdict.Right.class);
  }
}

package dev.morula.protocol.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ChromiumTest {
  @Test
  void theVersionIsFoundAmongOtherWords() throws IOException {
    assertThat(
            Chromium.versionIn("Chromium 156.0.8078.159 built on Debian GNU/Linux 12 (bookworm)\n"))
        .isEqualTo("156.0.8078.159");
    assertThat(Chromium.versionIn("Google Chrome 134.0.6998.35 \n")).isEqualTo("134.0.6998.35");
  }

  @Test
  void anOldOneAndAnotherProgramAreRefusedByName() {
    assertThatIOException()
        .isThrownBy(() -> Chromium.versionIn("Chromium 120.0.6099.224"))
        .withMessage("its version is 120.0.6099.224, and 134 or later is needed");
    assertThatIOException()
        .isThrownBy(() -> Chromium.versionIn("Mozilla Firefox 140.3.0esr"))
        .withMessage("it names no version of Chromium");
  }
}

package dev.morula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class HostSettingsTest {
  @Test
  void onlyWhatDownloadsNeedIsTaken() {
    assertThat(
            HostSettings.settingsIn(
                "-Xmx2g -Dfile.encoding=ASCII -Dhttps.proxyHost=a -Djavax.net.ssl.trustStore=\"/my certs/a=b\"\n'-Dhttps.proxyHost=b'"))
        .isEqualTo(Map.of("https.proxyHost", "b", "javax.net.ssl.trustStore", "/my certs/a=b"));
  }
}

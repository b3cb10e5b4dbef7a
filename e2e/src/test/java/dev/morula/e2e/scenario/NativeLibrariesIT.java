package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published libraries that the NDK has built, each at its job. */
class NativeLibrariesIT extends DeviceTest {
  private static final String APP = "test.aars";
  private static final String SECOND = "test.aars.second";

  @BeforeAll
  static void install(SharedDevice device) {
    device.install("aars");
  }

  @AfterAll
  static void uninstall(SharedDevice device) {
    device.shell("pm uninstall " + APP);
  }

  @ParameterizedTest
  @CsvSource({
    "sqlite, F09F9880 19",
    "gif, 2 ffff0000 ff0000ff",
    "fresco, ff112233",
    "fbjni, ThreadScopeSupport",
    "conics, true"
  })
  void works(String job, String result) {
    assertThat(device.ask(APP, job)).isEqualTo(result);
  }

  @Test
  void anEncryptedDatabaseIsReopenedAfterAKill() {
    assertThat(device.ask(APP, "cipher key")).isEqualTo("1");
    device.shell("am force-stop " + APP);
    assertThat(device.ask(APP, "cipher other")).contains("file is not a database");
    assertThat(device.ask(APP, "cipher key")).isEqualTo("2");
  }

  @Test
  void twoProcessesShareMmkvAndDataStore() {
    assertThat(
            Stream.of(APP, SECOND, APP)
                .map(process -> device.ask(process, "mmkv é") + device.ask(process, "datastore")))
        .containsExactly("é1", "éé2", "ééé3");
  }

  @Test
  void conscryptShakesHands(@TempDir Path folder) throws Exception {
    try (var server = new TlsServer(folder)) {
      assertThat(device.ask(APP, "tls " + URI.create(server.url()).getPort()))
          .isEqualTo("true TLSv1.3");
    }
  }

  @Test
  void sentryRecordsACrash() {
    device.ask(APP, "mmkv ''");
    assertThat(device.ask(APP, "sentry")).isEmpty();
    device.attempt("content call --uri content://test.aars --method crash");
    device.awaitLog("Fatal signal 11", "libmmkv.so", "Tombstone written");
    assertThat(device.ask(APP, "sentry")).isEqualTo("SIGSEGV true");
    device.shell("pm clear " + APP);
  }
}

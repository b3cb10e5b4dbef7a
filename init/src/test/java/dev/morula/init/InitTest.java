package dev.morula.init;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.morula.protocol.InitClient;
import dev.morula.protocol.LogBuffer;
import dev.morula.protocol.LogRecord;
import dev.morula.protocol.LogWriter;
import dev.morula.protocol.ProcessTable;
import dev.morula.protocol.PropertyArea;
import dev.morula.protocol.SpawnRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class InitTest {
  private static final SpawnRequest APP =
      new SpawnRequest("app", 1001, 36, "Main", List.of("seq=1"));

  @TempDir Path folder;
  private Init init;
  private InitClient client;

  private void boot(String... childArgs) throws IOException {
    init = FakeChild.newInit(folder, childArgs);
    client = new InitClient(init.device().run());
    init.start();
    init.awaitBoot();
  }

  @AfterEach
  void leavesNothingBehind() throws IOException {
    init.close();
    assertThat(ProcessHandle.current().children()).isEmpty();
    assertThat(init.device().run().root()).doesNotExist();
  }

  private LogRecord awaitLog(String text) throws InterruptedException {
    for (long from = 0; ; ) {
      Logd.Batch batch = init.logd().await(EnumSet.allOf(LogBuffer.class), from);
      for (LogRecord record : batch.records()) {
        if (record.message().contains(text)) {
          return record;
        }
      }
      from = batch.next();
    }
  }

  private int systemServer() {
    return client.checkService("activity").pid();
  }

  @Test
  void startsAnAppFromThePoolAndReportsItsDeath() throws Exception {
    boot();
    CompletableFuture<String> exit = new CompletableFuture<>();
    client.watchExits((pid, status) -> exit.complete(pid + " " + status));

    int pid = client.startProcess(APP);
    assertThat(init.processes().find(pid)).isEqualTo(new ProcessTable.Entry(pid, 1001, "app"));
    assertThat(awaitLog("Started app").message()).contains("from the pool");
    assertThat(awaitLog("I am app [seq=1]").pid()).isEqualTo(pid);
    assertThat(client.listServices()).containsExactly("activity", "app");

    client.killProcess(pid);
    assertThat(exit.join()).isEqualTo(pid + " 137");
    assertThat(client.checkService("app")).isNull();
    assertThat(init.processes().find(pid)).isNull();
  }

  @Test
  void appsDieWithSystemServerWhichStartsAgain() throws Exception {
    boot();
    int first = systemServer();
    ProcessHandle app = ProcessHandle.of(client.startProcess(APP)).orElseThrow();

    ProcessHandle.of(first).orElseThrow().destroyForcibly();
    app.onExit().join();

    assertThat(init.properties().await(Init.BOOT_COMPLETED, "1", Duration.ofMinutes(1))).isTrue();
    assertThat(systemServer()).isNotEqualTo(first);
  }

  @Test
  void aWipeForgetsPersistentPropertiesAndKillsApps() throws Exception {
    boot();
    ProcessHandle app = ProcessHandle.of(client.startProcess(APP)).orElseThrow();
    client.setProperty("persist.a", "1");

    init.rebootAfter(init.device()::wipe);

    assertThat(app.isAlive()).isFalse();
    assertThat(init.properties().get(Init.BOOT_COMPLETED)).isEqualTo("1");
    assertThat(init.properties().get("persist.a")).isEmpty();
  }

  @Test
  void bootsAgainAfterAChangeOfStorageThatFails() throws Exception {
    boot();
    assertThatIOException()
        .isThrownBy(
            () ->
                init.rebootAfter(
                    () -> {
                      throw new IOException("no room");
                    }))
        .withMessage("no room");
    assertThat(init.properties().await(Init.BOOT_COMPLETED, "1", Duration.ofMinutes(1))).isTrue();
  }

  @Test
  void givesUpOnASystemServerThatNeverBoots() {
    assertThatIOException()
        .isThrownBy(() -> boot("no luck"))
        .withMessageContainingAll("3 times", "no luck");
  }

  @Test
  void aRebootKeepsOnlyPersistentProperties() throws Exception {
    boot();
    int first = systemServer();
    client.setProperty("persist.a", "ü=\n");
    client.setProperty("debug.b", "2");

    client.setProperty(Init.POWER_CONTROL, "reboot");
    assertThat(init.properties().await(Init.BOOT_COMPLETED, "1", Duration.ofMinutes(1))).isTrue();
    assertThat(systemServer()).isNotEqualTo(first);
    assertThat(init.properties().get("debug.b")).isEmpty();

    init.properties().set(Init.POWER_CONTROL, "shutdown");
    init.awaitShutdown();
    init.close();
    boot();
    assertThat(PropertyArea.open(init.device().run()).get("persist.a")).isEqualTo("ü=\n");
  }

  @Test
  void holdsPropertiesToAndroidsRules() throws IOException {
    boot();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.setProperty("ro.build.version.sdk", "1"))
        .withMessageContaining("read-only");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.setProperty("a..b", "1"))
        .withMessageContaining("legal");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.setProperty("a", "x".repeat(92)))
        .withMessageContaining("91 bytes");
    client.setProperty("ro.long", "x".repeat(500));
    assertThat(init.properties().get("ro.long")).hasSize(500);
  }

  @Test
  void anInterruptedThreadCanStillLogAndCall() throws Exception {
    boot();
    LogWriter writer = new LogWriter(init.device().run());
    Thread.currentThread().interrupt();
    for (int i = 0; i <= 500; i++) {
      writer.write(new LogRecord(LogBuffer.MAIN, i, 1, 1, 0, 4, "t", "x".repeat(4000) + i));
    }
    assertThat(client.listServices()).contains("activity");
    assertThat(Thread.interrupted()).isTrue();
    awaitLog("x500");
    assertThat(init.logd().bytesUsed(LogBuffer.MAIN)).isLessThanOrEqualTo(Logd.BUFFER_BYTES);
  }
}

package dev.morula.e2e;

import static dev.morula.e2e.Waiting.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.image.fetch.ApiDemos;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a device ends, none of its processes remains. Each test has a device of its own. */
class ShutdownIT {
  private static List<ProcessHandle> processesOf(Cli cli) throws IOException {
    ProcessHandle init = ProcessHandle.of(cli.status("pid")).orElseThrow();
    List<ProcessHandle> all = Stream.concat(Stream.of(init), init.descendants()).toList();
    assertThat(all).hasSizeGreaterThanOrEqualTo(3);
    return all;
  }

  /** A zombie, which a container may never reap, counts as alive but has no command. */
  private static void awaitEnd(List<ProcessHandle> processes) {
    await("the end of " + processes)
        .until(
            () ->
                processes.stream()
                    .noneMatch(
                        process -> process.isAlive() && process.info().command().isPresent()));
  }

  @Test
  void afterDown() throws IOException {
    try (TestDevice device = new TestDevice()) {
      List<ProcessHandle> processes = processesOf(device.cli);
      device.cli.run("down").successfulOutput();
      awaitEnd(processes);
      assertThat(device.cli.run("status", "--json").out()).contains("\"state\":\"stopped\"");
    }
  }

  @Test
  void afterInitIsKilledAndTheNextBootHasTheApps() throws IOException {
    try (TestDevice device = new TestDevice()) {
      device.cli.run("install", ApiDemos.apk().toString()).successfulOutput();
      List<ProcessHandle> processes = processesOf(device.cli);
      processes.getFirst().destroyForcibly();
      awaitEnd(processes);

      device.cli.run("up", "--detach", "--port", "0").successfulOutput();
      assertThat(device.cli.run("shell", "pm", "list", "packages").out())
          .contains(ApiDemos.PACKAGE);
    }
  }

  @Test
  void afterUpInTheForegroundIsKilled(@TempDir Path folder) throws IOException {
    Cli cli = new Cli(folder.resolve("device"), folder);
    Process up =
        cli.command("up", "--port", "0", ApiDemos.apk().toString())
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(
              up.inputReader(UTF_8)
                  .lines()
                  .filter(line -> line.contains("adb connect"))
                  .findFirst())
          .isPresent();
      assertThat(cli.run("shell", "pidof", ApiDemos.PACKAGE).code()).isZero();
      List<ProcessHandle> processes = processesOf(cli);
      up.destroyForcibly();
      awaitEnd(processes);
    } finally {
      up.destroyForcibly();
    }
  }
}

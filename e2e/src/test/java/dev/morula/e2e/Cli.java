package dev.morula.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.protocol.launch.JvmOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The {@code morula} command as the build has packed it, aimed at one device folder. */
record Cli(Path home, Path adbKeys) {
  static final Path CHECKOUT = Path.of(System.getProperty("morula.checkout"));

  /** How a command ended. */
  record Outcome(int code, String out, String err) {
    String successfulOutput() {
      assertThat(code).as(this::toString).isZero();
      return out;
    }

    void assertRefusedFor(String cause) {
      assertThat(code).as(this::toString).isEqualTo(1);
      assertThat(err.lines().filter(line -> !line.endsWith("...")))
          .singleElement()
          .asString()
          .startsWith("morula: ")
          .contains(cause);
    }
  }

  ProcessBuilder command(String... args) {
    List<String> command =
        new ArrayList<>(List.of(JvmOptions.java().toString(), "-XX:TieredStopAtLevel=1", "-jar"));
    command.add(CHECKOUT.resolve("cli/target/morula.jar").toString());
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("MORULA_HOME", home.toString());
    builder.environment().put("ANDROID_USER_HOME", adbKeys.toString());
    return builder;
  }

  Outcome run(String... args) throws IOException {
    return run(command(args));
  }

  /** Reads the output to its end, so a device that kept it open would show as a hang. */
  static Outcome run(ProcessBuilder command) throws IOException {
    Process process = command.start();
    process.getOutputStream().close();
    var err =
        CompletableFuture.supplyAsync(
            () -> process.errorReader(UTF_8).lines().collect(Collectors.joining("\n")));
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.onExit().join().exitValue(), out, err.join());
  }

  /** A number from {@code status --json}. */
  int status(String field) throws IOException {
    String json = run("status", "--json").successfulOutput();
    Matcher value = Pattern.compile('"' + field + "\":(\\d+)").matcher(json);
    assertThat(value.find()).as(json).isTrue();
    return Integer.parseInt(value.group(1));
  }
}

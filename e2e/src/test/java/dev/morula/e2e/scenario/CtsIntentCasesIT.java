package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Replays, with a real app, the launches that Android's authors recorded on a real device. */
class CtsIntentCasesIT extends DeviceTest {
  private static final Path CASES =
      Path.of(System.getProperty("morula.shared", "../../shared"), "cts-intent-tests/cases.txt");

  @TestFactory
  Stream<DynamicTest> everyCaseEndsAsRecorded() throws IOException {
    assumeTrue(
        Files.exists(CASES), () -> "CTS's cases are not at " + CASES.toAbsolutePath().normalize());
    return Files.readAllLines(CASES).stream()
        .filter(line -> !line.isBlank())
        .map(line -> line.split(" \\| ", -1))
        .map(fields -> DynamicTest.dynamicTest(fields[0], () -> replay(fields)));
  }

  private void replay(String[] fields) {
    // One process serves all cases, which is many times quicker than a start for each.
    device.shell("am broadcast -n test.intents/.Launches -f 0x20");
    device.awaitStacks("");
    List<String> setUp = List.of(fields[1].split(" ", -1));
    startFromShell(setUp.getFirst());
    setUp.stream().skip(1).forEach(this::startFromApp);
    assertThat(device.stacks()).as("after the set-up").isEqualTo(fields[2]);
    Stream.of(fields[3].split(" ", -1)).forEach(this::startFromApp);
    assertThat(device.stacks()).isEqualTo(fields[4]);
  }

  /** The first launch comes from no activity. The shell adds its NEW_TASK by itself. */
  private void startFromShell(String launch) {
    List<String> words = List.of(launch.split("\\+", -1));
    String options =
        words.stream()
            .skip(1)
            .filter(word -> !word.equals("NEW_TASK"))
            .map(
                word ->
                    word.startsWith("data=")
                        ? "-d " + word.substring("data=".length())
                        : "--activity-" + word.toLowerCase(Locale.ROOT).replace('_', '-'))
            .collect(Collectors.joining(" "));
    device.shell("am start " + options + " -n 'test.intents/.Screen$" + words.getFirst() + "'");
    device.settle();
  }

  private void startFromApp(String launch) {
    device.shell("am broadcast -n test.intents/.Launches --es launch '" + launch + "'");
    device.settle();
  }
}

package dev.morula.server.windows.atm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.morula.server.windows.task.ActivityRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Replays the launches that Android's authors recorded on a real device. */
class CtsIntentCasesTest {
  /** Beside the checkout, unless the property says otherwise. Tests run in the module's folder. */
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

  private static void replay(String[] fields) {
    var device = new FakeDevice();
    ActivityRecord caller = launchAll(device, null, fields[1]);
    assertThat(device.stacks()).as("after the set-up").isEqualTo(fields[2]);
    launchAll(device, caller, fields[3]);
    assertThat(device.stacks()).isEqualTo(fields[4]);
  }

  private static ActivityRecord launchAll(
      FakeDevice device, ActivityRecord firstCaller, String launches) {
    ActivityRecord caller = firstCaller;
    for (String launch : launches.split(" ", -1)) {
      device.request(caller, FakeDevice.APP_WITH_LEAVE, launch);
      device.settle();
      ActivityRecord top = device.tasks.root.top();
      if (top.info.name.equals(TestActivities.target(launch).info().name)) {
        caller = top;
      }
    }
    return caller;
  }
}

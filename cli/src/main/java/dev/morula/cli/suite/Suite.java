package dev.morula.cli.suite;

import dev.morula.cli.install.AppFiles;
import dev.morula.device.StartOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to run, and how.
 *
 * @param runner the instrumentation's class, or null for the test APK's only one
 * @param filters the runner's arguments that choose tests
 * @param arguments its other arguments
 * @param retries how many more times a failed test is run
 * @param video whether each failed test gets a video
 * @param coverage null if none is wanted
 */
public record Suite(
    Setting setting,
    AppFiles app,
    AppFiles tests,
    @Nullable String runner,
    Map<String, String> filters,
    Map<String, String> arguments,
    Isolation isolation,
    Duration timeout,
    int retries,
    boolean video,
    OutputFolder output,
    @Nullable CoverageReport coverage) {

  /** What each test gets anew. */
  public enum Isolation {
    NONE,
    PROCESS,
    PROCESS_AND_DATA
  }

  /**
   * The device that the tests find.
   *
   * @param apps all that is installed, in order
   * @param grants whether the apps get all their runtime permissions
   * @param scripts run in the shell, after the files have been pushed
   * @param pulled files and folders on the device
   */
  public record Setting(
      StartOptions start,
      List<AppFiles> apps,
      boolean grants,
      boolean animations,
      List<Push> pushed,
      List<String> scripts,
      List<String> pulled) {}

  /** A file or a folder of the host's, and its path on the device. */
  public record Push(Path source, String target) {}
}

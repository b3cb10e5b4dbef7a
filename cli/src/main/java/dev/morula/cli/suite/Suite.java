package dev.morula.cli.suite;

import dev.morula.device.Apk;
import dev.morula.device.StartOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to run, and how.
 *
 * @param runner the instrumentation's class, or null for the test APK's only one
 * @param filters the runner's arguments that choose tests, which matter only for listing them
 * @param arguments its other arguments
 * @param isolated whether each test gets a new process and cleared data
 * @param output the folder for screenshots
 * @param coverage null if none is wanted
 */
public record Suite(
    StartOptions start,
    Apk app,
    Apk tests,
    @Nullable String runner,
    Map<String, String> filters,
    Map<String, String> arguments,
    boolean isolated,
    Duration timeout,
    Path output,
    @Nullable CoverageReport coverage) {}

package dev.morula.cli.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.device.Device;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Fetches what the device has kept of a failure. */
record EvidenceCollector(Device device, OutputFolder output) {
  static final String FOLDER = "/data/local/tmp/screenshots";
  private static final int MAX_LOG = 200_000;

  /** {@code number} is the device's for this failure, or null if it has kept nothing. */
  TestResult.Evidence of(String test, @Nullable String number, Watchdog.@Nullable Hang hang)
      throws IOException {
    String stem = OutputFolder.stemOf(test);
    Map<String, byte[]> kept = new HashMap<>();
    if (number != null && number.matches("\\d+")) {
      new Transfers(device)
          .pull(
              FOLDER,
              number + "[.-]*",
              (name, content) ->
                  kept.put(name.substring(number.length()), content.readNBytes(1 << 26)));
      device.shell("rm -f " + FOLDER + "/" + number + "[.-]*");
    }
    if (hang != null && hang.screen().length > 0) {
      kept.put(".png", hang.screen());
      kept.put(".txt", hang.views().getBytes(UTF_8));
    }
    SortedMap<Duration, Path> film = new TreeMap<>();
    for (String name : kept.keySet()) {
      if (name.matches("-\\d{1,12}\\.jpg")) {
        film.put(
            Duration.ofMillis(Long.parseLong(name.replaceAll("\\D", ""))),
            output.add("film/" + stem + name, new ByteArrayInputStream(kept.get(name))));
      }
    }
    byte[] screen = kept.containsKey(".png") ? kept.get(".png") : device.screenshot();
    return new TestResult.Evidence(
        logOf(test),
        output.add(stem + ".png", new ByteArrayInputStream(screen)),
        kept.containsKey(".mp4")
            ? output.add(stem + ".mp4", new ByteArrayInputStream(kept.get(".mp4")))
            : null,
        new String(kept.getOrDefault(".txt", new byte[0]), UTF_8),
        film);
  }

  /** The log from the runner's line about the test's start, up to the next test's. */
  private String logOf(String test) throws IOException {
    String log = device.log();
    String[] parts = test.split("#", 2);
    int marker =
        log.lastIndexOf(": started: " + (parts[1] + "(" + parts[0] + ")").split("\n", 2)[0]);
    int next = marker < 0 ? -1 : log.indexOf("TestRunner: started: ", marker);
    int end = next < 0 ? log.length() : log.lastIndexOf('\n', next) + 1;
    return log.substring(
        Math.min(end, log.lastIndexOf('\n', Math.max(marker, end - MAX_LOG)) + 1), end);
  }
}

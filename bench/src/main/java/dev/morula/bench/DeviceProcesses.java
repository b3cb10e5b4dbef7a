package dev.morula.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** What the kernel says of init and its children. */
record DeviceProcesses(ProcessHandle init) {
  /** Proportional set size, in megabytes. */
  double memory() throws IOException {
    long kilobytes = 0;
    for (ProcessHandle process : all()) {
      for (String line : Files.readAllLines(Path.of("/proc/" + process.pid() + "/smaps_rollup"))) {
        if (line.startsWith("Pss:")) {
          kilobytes += Long.parseLong(line.replaceAll("\\D", ""));
        }
      }
    }
    return kilobytes / 1024.0;
  }

  Duration cpuTime() {
    return all().stream()
        .map(process -> process.info().totalCpuDuration().orElse(Duration.ZERO))
        .reduce(Duration.ZERO, Duration::plus);
  }

  List<ProcessHandle> all() {
    return Stream.concat(Stream.of(init), init.descendants()).toList();
  }
}

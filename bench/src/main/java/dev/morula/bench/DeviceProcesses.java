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
    double sum = 0;
    for (ProcessHandle process : all()) {
      sum += megabytes(process, "Pss:");
    }
    return sum;
  }

  /** One line of the kernel's account of a process's memory. */
  static double megabytes(ProcessHandle process, String label) throws IOException {
    return Files.readAllLines(Path.of("/proc/" + process.pid() + "/smaps_rollup")).stream()
            .filter(line -> line.startsWith(label))
            .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
            .sum()
        / 1024.0;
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

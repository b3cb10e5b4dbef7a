package dev.morula.bench;

import dev.morula.device.Device;
import dev.morula.device.DeviceStatus;
import dev.morula.device.StartOptions;
import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.files.FileTrees;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Shows what the sandbox adds to a boot, and what large files add to init's memory. */
public final class HostCosts {
  private static final int FILE_MB = 500;
  private static final double MAX_GROWTH_MB = 50;
  private static final double MAX_BOOT_RATIO = 1.05;

  private final Path work;
  private final Device device;

  private HostCosts(Path work, Device device) {
    this.work = work;
    this.device = device;
  }

  /** The argument, if any, is the number of boots of each kind. */
  public static void main(String[] arguments) throws IOException {
    Path work = Files.createTempDirectory("morula-bench");
    try (var scratch = new ScratchDevice(work.resolve("device"))) {
      var costs = new HostCosts(work, scratch.device);
      costs.boots(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 21);
      costs.largeFiles();
    } finally {
      FileTrees.delete(work);
    }
  }

  /**
   * The two kinds take turns at going first, so that a drift in the machine's load favours neither.
   */
  private void boots(int count) throws IOException {
    boot(StartOptions.DEFAULTS);
    List<Boot> plain = new ArrayList<>();
    List<Boot> sandboxed = new ArrayList<>();
    for (int i = 0; i < 2 * count; i++) {
      if (i % 4 == 0 || i % 4 == 3) {
        plain.add(boot(StartOptions.DEFAULTS));
      } else {
        sandboxed.add(boot(StartOptions.DEFAULTS.withSandbox()));
      }
    }
    compare(
        "A boot",
        plain.stream().map(Boot::millis).toList(),
        sandboxed.stream().map(Boot::millis).toList());
    compare(
        "Its processor time",
        plain.stream().map(Boot::cpuMillis).toList(),
        sandboxed.stream().map(Boot::cpuMillis).toList());
  }

  private static void compare(String what, List<Double> plain, List<Double> sandboxed) {
    var ratios =
        new Samples(
            IntStream.range(0, plain.size())
                .mapToObj(i -> sandboxed.get(i) / plain.get(i))
                .toList());
    Table.row(what, new Samples(plain).describe("ms"), "");
    Table.row(
        "in the sandbox",
        new Samples(sandboxed).describe("ms"),
        Table.against(ratios.median(), MAX_BOOT_RATIO, "times the boot beside it"));
  }

  /** Other work on the machine disturbs the second less than the first. */
  private record Boot(double millis, double cpuMillis) {}

  private Boot boot(StartOptions options) throws IOException {
    device.stop();
    double millis = ScratchDevice.millis(() -> device.start(options.withAdbPort(0)));
    return new Boot(
        millis,
        ProcessHandle.current()
            .descendants()
            .flatMap(process -> process.info().totalCpuDuration().stream())
            .mapToDouble(Duration::toMillis)
            .sum());
  }

  private void largeFiles() throws IOException {
    Path file = work.resolve("large");
    byte[] block = new byte[1 << 20];
    new Random(1).nextBytes(block);
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int i = 0; i < FILE_MB; i++) {
        out.write(block);
      }
    }
    String key = work.resolve("adbkey").toString();
    int server;
    try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      server = free.getLocalPort();
    }
    adb(server, "keygen", key);
    AtomicFiles.write(
        device.home().resolve("data/misc/adb/adb_keys"), Files.readAllBytes(Path.of(key + ".pub")));
    DeviceStatus status = device.status().orElseThrow();
    try {
      adb(server, "connect", "127.0.0.1:" + status.adbPort());
      adb(server, "wait-for-device");
      double before = megabytes(status.pid(), "VmRSS:");
      Path pulled = work.resolve("pulled");
      for (List<String> command :
          List.of(
              List.of("push", file.toString(), "/sdcard/large"),
              List.of("shell", "base64 /sdcard/large | wc -c"),
              List.of("pull", "/sdcard/large", pulled.toString()))) {
        double millis = ScratchDevice.millis(() -> adb(server, command.toArray(String[]::new)));
        Table.row(
            "adb " + command.getFirst() + ", " + FILE_MB + " MB",
            "%.0f ms".formatted(millis),
            Table.against(
                megabytes(status.pid(), "VmHWM:") - before,
                MAX_GROWTH_MB,
                "MB added to init's peak so far"));
      }
      if (Files.mismatch(file, pulled) >= 0) {
        throw new IOException("The file came back changed");
      }
    } finally {
      adb(server, "kill-server");
    }
  }

  /** With a server of its own, which knows only this key and looks for no emulators. */
  private void adb(int server, String... arguments) throws IOException {
    var command = new ProcessBuilder("adb", "-P", Integer.toString(server));
    command.command().addAll(List.of(arguments));
    command.environment().keySet().removeIf(name -> name.startsWith("ANDROID_"));
    command
        .environment()
        .putAll(
            Map.of(
                "HOME",
                work.toString(),
                "ADB_VENDOR_KEYS",
                work.resolve("adbkey").toString(),
                "ADB_LOCAL_TRANSPORT_MAX_PORT",
                "1"));
    Path output = work.resolve("adb.log");
    if (command
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start()
            .onExit()
            .join()
            .exitValue()
        != 0) {
      throw new IOException(command.command() + " failed: " + Files.readString(output));
    }
  }

  private static double megabytes(long pid, String field) throws IOException {
    return Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
        .filter(line -> line.startsWith(field))
        .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
        .sum();
  }
}

package dev.morula.bench;

import dev.morula.device.Device;
import dev.morula.device.ShellResult;
import dev.morula.device.internal.Images;
import dev.morula.device.internal.TemporaryDevice;
import dev.morula.image.Progress;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.ImageFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A device in a temporary folder, which goes when it is closed. */
final class ScratchDevice implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Duration POLL = Duration.ofMillis(20);

  private static final Duration QUIET_STEP = Duration.ofSeconds(1);

  private static final Pattern STATUS_BAR_DRAWN =
      Pattern.compile("StatusBar}:(?:(?!Window #).)*isOnScreen=true", Pattern.DOTALL);

  /** Something to time. */
  interface Step {
    void run() throws IOException;
  }

  final Device device;
  private final TemporaryDevice temporary;

  ScratchDevice() throws IOException {
    this(Files.createTempDirectory("morula-bench"));
  }

  ScratchDevice(Path home) {
    device = Device.at(home);
    temporary = new TemporaryDevice(device);
  }

  void start() throws IOException {
    temporary.start(Progress.NONE);
  }

  /** Stops the device and boots it, and returns the milliseconds that the boot took. */
  double reboot() throws IOException {
    device.stop();
    return millis(this::start);
  }

  /** As {@link #reboot}, by the command, and until SystemUI has drawn too. */
  double up() throws IOException {
    device.stop();
    return millis(
        () -> {
          up(List.of());
          await(
              "the status bar",
              () -> STATUS_BAR_DRAWN.matcher(shell("dumpsys window windows")).find());
        });
  }

  /** The milliseconds of {@code morula up} with these further arguments, on the stopped device. */
  double up(List<Object> arguments) throws IOException {
    device.stop();
    return Command.morula(
            Stream.concat(
                    Stream.of("up", "--detach", "--port", 0, "--home", device.home()),
                    arguments.stream())
                .toArray())
        .millis();
  }

  static double millis(Step step) throws IOException {
    long start = System.nanoTime();
    step.run();
    return (System.nanoTime() - start) / 1e6;
  }

  /** Leaves only the image's own translated classes, so that an app's next start is its first. */
  static void forgetTranslations() throws IOException {
    ImageFolder image = image();
    for (Path folder : FileTrees.entriesOf(image.dexCache())) {
      if (folder.resolve("index").toFile().lastModified()
          > image.systemAotCache().toFile().lastModified()) {
        FileTrees.delete(folder);
      }
    }
  }

  /** The image that devices boot from, which is built if there is none. */
  static ImageFolder image() throws IOException {
    return Images.obtain(Progress.NONE);
  }

  DeviceProcesses processes() throws IOException {
    return new DeviceProcesses(ProcessHandle.of(device.status().orElseThrow().pid()).orElseThrow());
  }

  /** Waits until the pool is full and nothing runs. */
  DeviceProcesses awaitQuiet() throws IOException, InterruptedException {
    DeviceProcesses processes = processes();
    Duration before;
    do {
      before = processes.cpuTime();
      Thread.sleep(QUIET_STEP);
    } while (processes.cpuTime().minus(before).abs().compareTo(QUIET_STEP.dividedBy(20)) > 0);
    return processes;
  }

  /** Runs a script, and returns all that it printed. */
  String shell(String script) {
    try {
      ShellResult result = device.shell(script);
      return result.out() + result.err();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for a condition, and tells whether it came to hold in time. */
  static boolean await(Duration patience, BooleanSupplier condition) {
    long deadline = System.nanoTime() + patience.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        return false;
      }
      LockSupport.parkNanos(POLL.toNanos());
    }
    return true;
  }

  static void await(String what, BooleanSupplier condition) {
    if (!await(PATIENCE, condition)) {
      throw new IllegalStateException("Gave up waiting for " + what);
    }
  }

  @Override
  public void close() throws IOException {
    temporary.close();
  }
}

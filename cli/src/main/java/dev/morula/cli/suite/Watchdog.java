package dev.morula.cli.suite;

import dev.morula.device.Device;
import dev.morula.device.ShellResult;
import dev.morula.protocol.ShellSocket;
import java.io.IOException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Ends a run that has reported nothing for too long. */
final class Watchdog implements AutoCloseable {
  /** What there was to see just before. */
  @SuppressWarnings("ArrayRecordComponent")
  record Hang(byte[] screen, String views) {}

  private final Device device;
  private final Suite suite;
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(1, Thread.ofPlatform().daemon().factory());
  private volatile @Nullable Hang hang;

  Watchdog(Device device, Suite suite) {
    this.device = device;
    this.suite = suite;
    rearm();
  }

  /** Null unless it has ended the run. */
  @Nullable Hang hang() {
    return hang;
  }

  void disarm() {
    timer.getQueue().clear();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A device that is gone ends the run by itself.
  void rearm() {
    disarm();
    timer.schedule(this::bite, suite.timeout().toMillis(), TimeUnit.MILLISECONDS);
  }

  private ShellResult bite() throws IOException {
    hang = new Hang(new byte[0], "");
    try {
      hang = new Hang(device.screenshot(), device.shell("dumpsys activity views").out());
    } catch (IOException e) {
      // The run must end all the same.
    }
    return device.shell(
        "am force-stop "
            + ShellSocket.quoted(suite.app().packageName())
            + "; am force-stop "
            + ShellSocket.quoted(suite.tests().packageName()));
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}

package dev.morula.device.internal;

import dev.morula.device.Device;
import dev.morula.device.StartOptions;
import dev.morula.image.Progress;
import dev.morula.protocol.files.FileTrees;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;

/** A device whose folder goes when it is closed, or when this JVM ends. */
public final class TemporaryDevice implements Closeable {
  private final Device device;
  private final Thread exitHook = new Thread(this::closeAtExit);

  public TemporaryDevice(Device device) {
    this.device = device;
    Runtime.getRuntime().addShutdownHook(exitHook);
  }

  /** In a new temporary folder. */
  public static TemporaryDevice create() throws IOException {
    return new TemporaryDevice(Device.at(Files.createTempDirectory("morula-scratch")));
  }

  public Device device() {
    return device;
  }

  /** On any free port, so that it is in no other device's way. */
  public void start(Progress progress) throws IOException {
    start(StartOptions.DEFAULTS.withProgress(progress));
  }

  /** As {@link #start(Progress)}, with these options. */
  public void start(StartOptions options) throws IOException {
    device.start(options.withAdbPort(0));
  }

  public void switchAnimationsOff() throws IOException {
    for (String scale : List.of("window_animation", "transition_animation", "animator_duration")) {
      if (device.shell("settings put global " + scale + "_scale 0").exitCode() != 0) {
        throw new IOException("Cannot switch animations off.");
      }
    }
  }

  @Override
  public synchronized void close() throws IOException {
    device.stop();
    FileTrees.delete(device.home());
    try {
      Runtime.getRuntime().removeShutdownHook(exitHook);
    } catch (IllegalStateException alreadyExiting) {
      // The hook has run, or will find nothing to do.
    }
  }

  /** A device that is still booting cannot be asked to stop, and would write on in its folder. */
  private synchronized void closeAtExit() {
    String mark = "=" + device.home();
    ProcessHandle.current()
        .children()
        .filter(
            child ->
                Stream.of(child.info().arguments().orElse(new String[0]))
                    .anyMatch(word -> word.endsWith(mark)))
        .forEach(
            init -> {
              init.destroy();
              init.onExit().join();
            });
    try {
      FileTrees.delete(device.home());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

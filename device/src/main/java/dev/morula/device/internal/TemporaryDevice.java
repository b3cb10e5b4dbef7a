package dev.morula.device.internal;

import dev.morula.device.Device;
import dev.morula.device.StartOptions;
import dev.morula.image.Progress;
import dev.morula.protocol.FileTrees;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** A device whose folder goes when it is closed. */
public record TemporaryDevice(Device device) implements Closeable {
  /** In a new temporary folder. */
  public static TemporaryDevice create() throws IOException {
    return new TemporaryDevice(Device.at(Files.createTempDirectory("morula-scratch")));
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
  public void close() throws IOException {
    device.stop();
    FileTrees.delete(device.home());
  }
}

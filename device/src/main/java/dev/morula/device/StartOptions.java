package dev.morula.device;

import dev.morula.device.internal.main.Control;
import dev.morula.image.Progress;

/** How to start a device. Begin with {@link #DEFAULTS}. */
public final class StartOptions {
  /** The first free port from 5555, the data kept, and no report of progress. */
  public static final StartOptions DEFAULTS =
      new StartOptions(Control.FIRST_FREE_PORT, false, Progress.NONE);

  final int adbPort;
  final boolean wipe;
  final Progress progress;

  private StartOptions(int adbPort, boolean wipe, Progress progress) {
    this.adbPort = adbPort;
    this.wipe = wipe;
    this.progress = progress;
  }

  /** With adbd on this loopback port; 0 means any that is free. */
  public StartOptions withAdbPort(int port) {
    if (port < 0 || port > 0xffff) {
      throw new IllegalArgumentException(port + " is not a port");
    }
    return new StartOptions(port, wipe, progress);
  }

  /** With all apps and data erased first. */
  public StartOptions withWipe() {
    return new StartOptions(adbPort, true, progress);
  }

  /** With a listener for the building of the image, which takes a while on first use. */
  public StartOptions withProgress(Progress listener) {
    return new StartOptions(adbPort, wipe, listener);
  }
}

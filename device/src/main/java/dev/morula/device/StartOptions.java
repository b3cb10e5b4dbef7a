package dev.morula.device;

import dev.morula.device.internal.main.Control;
import dev.morula.image.Progress;
import dev.morula.protocol.JvmOptions;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** How to start a device. Begin with {@link #DEFAULTS}. */
public final class StartOptions {
  /** The first free port from 5555, the data kept, and no report of progress. */
  public static final StartOptions DEFAULTS =
      new StartOptions(Control.FIRST_FREE_PORT, false, Set.of(), Progress.NONE);

  final int adbPort;
  final boolean wipe;
  final Set<BootMode> modes;
  final Progress progress;

  private StartOptions(int adbPort, boolean wipe, Set<BootMode> modes, Progress progress) {
    this.modes = modes;
    this.adbPort = adbPort;
    this.wipe = wipe;
    this.progress = progress;
  }

  /** With adbd on this loopback port; 0 means any that is free. */
  public StartOptions withAdbPort(int port) {
    if (port < 0 || port > 0xffff) {
      throw new IllegalArgumentException(port + " is not a port");
    }
    return new StartOptions(port, wipe, modes, progress);
  }

  /** With all apps and data erased first. */
  public StartOptions withWipe() {
    return new StartOptions(adbPort, true, modes, progress);
  }

  /** In this mode, besides any that were chosen before. */
  public StartOptions withMode(BootMode mode) {
    Set<BootMode> all = EnumSet.of(mode);
    all.addAll(modes);
    return new StartOptions(adbPort, wipe, all, progress);
  }

  List<String> initFlags() {
    return List.of(
        "-D"
            + JvmOptions.BOOT_PROPERTIES
            + "="
            + modes.stream().map(mode -> mode.property).collect(Collectors.joining(",")));
  }

  /** With a listener for the building of the image, which takes a while on first use. */
  public StartOptions withProgress(Progress listener) {
    return new StartOptions(adbPort, wipe, modes, listener);
  }
}

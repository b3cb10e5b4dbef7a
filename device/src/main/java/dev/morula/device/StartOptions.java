package dev.morula.device;

import dev.morula.device.internal.main.Control;
import dev.morula.image.Progress;
import dev.morula.protocol.launch.JvmOptions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How to start a device. Begin with {@link #DEFAULTS}. */
public final class StartOptions {
  /** The first free port from 5555, the data kept, and no report of progress. */
  public static final StartOptions DEFAULTS =
      new StartOptions(Control.FIRST_FREE_PORT, false, Map.of(), Progress.NONE);

  final int adbPort;
  final boolean wipe;
  private final Map<String, String> properties;
  final Progress progress;

  private StartOptions(
      int adbPort, boolean wipe, Map<String, String> properties, Progress progress) {
    this.properties = properties;
    this.adbPort = adbPort;
    this.wipe = wipe;
    this.progress = progress;
  }

  /** With adbd on this loopback port; 0 means any that is free. */
  public StartOptions withAdbPort(int port) {
    if (port < 0 || port > 0xffff) {
      throw new IllegalArgumentException(port + " is not a port");
    }
    return new StartOptions(port, wipe, properties, progress);
  }

  /** With all apps and data erased first. */
  public StartOptions withWipe() {
    return new StartOptions(adbPort, true, properties, progress);
  }

  /**
   * With the device's processes kept from the host's files. The start fails on a kernel that cannot
   * do that. {@code MORULA_SANDBOX=1} in the environment asks the same of every start.
   */
  public StartOptions withSandbox() {
    return with(Map.of(JvmOptions.SANDBOXED, "1"));
  }

  /** In this mode, besides any that were chosen before. */
  public StartOptions withMode(BootMode mode) {
    String[] property = mode.property.split("=", 2);
    return with(Map.of(property[0], property[1]));
  }

  /** With a tablet's screen, 2560 by 1600 pixels at 320 dpi, in place of a phone's. */
  public StartOptions withTabletScreen() {
    return with(Map.of("ro.boot.panel", "2560x1600/320"));
  }

  /** With one more display, of which there can be four beside the built-in one. */
  public StartOptions withDisplay(int width, int height, int density) {
    if (Math.min(width, height) < 100
        || Math.max(width, height) > 4096
        || density < 120
        || density > 640) {
      throw new IllegalArgumentException(
          "A display has sides of 100 to 4096 pixels, and a density of 120 to 640");
    }
    String displays =
        properties.getOrDefault("ro.boot.displays", "")
            + width
            + "x"
            + height
            + "/"
            + density
            + ";";
    if (displays.split(";", 0).length > 4) {
      throw new IllegalArgumentException("A device has at most four further displays");
    }
    return with(Map.of("ro.boot.displays", displays));
  }

  private StartOptions with(Map<String, String> added) {
    Map<String, String> all = new TreeMap<>(properties);
    all.putAll(added);
    return new StartOptions(adbPort, wipe, all, progress);
  }

  List<String> initFlags() {
    String bootProperties =
        "-D"
            + JvmOptions.BOOT_PROPERTIES
            + "="
            + Stream.concat(
                    properties.entrySet().stream()
                        .map(each -> each.getKey() + "=" + each.getValue()),
                    // Those of the command's that are no part of this API.
                    Stream.ofNullable(System.getProperty(JvmOptions.BOOT_PROPERTIES)))
                .collect(Collectors.joining(","));
    // Any value but these is a yes, since a mistyped yes must not leave a device open.
    boolean everywhere =
        !List.of("", "0", "false").contains(System.getenv().getOrDefault("MORULA_SANDBOX", ""));
    return everywhere || properties.containsKey(JvmOptions.SANDBOXED)
        ? List.of(bootProperties, Control.SANDBOX)
        : List.of(bootProperties);
  }

  /** With a listener for the building of the image, which takes a while on first use. */
  public StartOptions withProgress(Progress listener) {
    return new StartOptions(adbPort, wipe, properties, listener);
  }
}

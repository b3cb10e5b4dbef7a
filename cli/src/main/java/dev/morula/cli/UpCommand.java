package dev.morula.cli;

import dev.morula.cli.install.AppFiles;
import dev.morula.cli.install.Apps;
import dev.morula.device.BootMode;
import dev.morula.device.Device;
import dev.morula.device.DeviceStatus;
import dev.morula.device.StartOptions;
import dev.morula.image.Progress;
import dev.morula.protocol.launch.JvmOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "up", description = "Boot the device, install the APKs and start the last.")
final class UpCommand extends Subcommand {
  @Parameters(
      paramLabel = "APK",
      description = "Apps to install: APKs, with any splits, or .apks and .xapk archives.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The adb port. Default: the first free odd one from 5555.")
  @Nullable Integer port;

  @Option(
      names = "--detach",
      description = "Return once the boot is complete, and leave the device running.")
  boolean detach;

  @Option(names = "--wipe", description = "Erase the device's apps and data first.")
  boolean wipe;

  @Option(names = "--safe-mode", description = "Run only the system's own apps.")
  boolean safeMode;

  @Option(names = "--factory-test", description = "Boot in Android's low-level factory test mode.")
  boolean factoryTest;

  @Option(
      names = "--headless-system-user",
      description = "Keep the system user in the background, with a second user on screen.")
  boolean headlessSystemUser;

  @Mixin SandboxOption sandbox = new SandboxOption();

  /** The kinds of device. */
  enum Profile {
    PHONE,
    TABLET
  }

  @Option(
      names = "--profile",
      paramLabel = "KIND",
      description = "The screen: phone, which is the default, or tablet.")
  Profile profile = Profile.PHONE;

  @Option(
      names = "--display",
      paramLabel = "WxH/DPI",
      description = "Add a display, such as 1280x720/213.")
  List<String> displays = new ArrayList<>();

  @Override
  int run(Device device) throws IOException {
    StartOptions options = sandbox.applyTo(options());

    DeviceStatus status;
    try (Apps apps = Apps.read(files);
        ProgressBar progress = progressBar()) {
      if (!files.isEmpty() && !safeMode && !factoryTest && !headlessSystemUser) {
        System.setProperty(JvmOptions.BOOT_PROPERTIES, JvmOptions.APP_FOLLOWS + "=1");
      }
      status = device.start(options.withProgress(progress));
      installAndLaunch(device, apps.all(), progress);
    }
    printAddress(status);
    if (detach) {
      device.detach();
    } else {
      println("Press Ctrl-C to stop it.");
      device.awaitStop();
    }
    return 0;
  }

  private StartOptions options() {
    StartOptions options = wipe ? StartOptions.DEFAULTS.withWipe() : StartOptions.DEFAULTS;
    options = safeMode ? options.withMode(BootMode.SAFE_MODE) : options;
    options = factoryTest ? options.withMode(BootMode.FACTORY_TEST) : options;
    options = headlessSystemUser ? options.withMode(BootMode.HEADLESS_SYSTEM_USER) : options;
    options = profile == Profile.TABLET ? options.withTabletScreen() : options;
    try {
      for (String display : displays) {
        int[] numbers = parseDisplay(display);
        options = options.withDisplay(numbers[0], numbers[1], numbers[2]);
      }
      return port == null ? options : options.withAdbPort(port);
    } catch (IllegalArgumentException e) {
      throw badUsage(String.valueOf(e.getMessage()));
    }
  }

  /** The width, the height and the density. */
  static int[] parseDisplay(String display) {
    if (!display.matches("\\d{1,5}x\\d{1,5}/\\d{1,5}")) {
      throw new IllegalArgumentException("'" + display + "' is not WIDTHxHEIGHT/DPI");
    }
    return Stream.of(display.split("[x/]", 0)).mapToInt(Integer::parseInt).toArray();
  }

  private static void installAndLaunch(Device device, List<AppFiles> apks, Progress progress)
      throws IOException {
    try {
      for (AppFiles apk : apks) {
        progress.step("Installing " + apk.packageName());
        apk.install(device);
      }
    } catch (IOException e) {
      device.stop();
      throw e;
    }
    try {
      if (!apks.isEmpty()) {
        progress.step("Starting " + apks.getLast().packageName());
        device.launch(apks.getLast().packageName());
      }
    } catch (IOException e) {
      // The device is what the user needs to find out why, so it stays up.
      System.err.println("morula: " + e.getMessage());
      device.shell("input keyevent HOME");
    }
  }
}

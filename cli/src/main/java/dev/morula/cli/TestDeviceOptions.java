package dev.morula.cli;

import dev.morula.cli.install.AppFiles;
import dev.morula.cli.suite.Suite;
import dev.morula.device.StartOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code morula test} that say what device the tests find. */
final class TestDeviceOptions {
  @Option(
      names = "--install",
      paramLabel = "APK",
      description = "A further app, or a split, to install.")
  List<Path> helpers = new ArrayList<>();

  @Option(names = "--grant", description = "Grant the apps all their runtime permissions.")
  boolean grants;

  @Option(
      names = "--push",
      paramLabel = "FILE:PATH",
      description = "Copy a file or a folder to this path on the device.")
  List<String> pushed = new ArrayList<>();

  @Option(
      names = "--pull",
      paramLabel = "PATH",
      description = "Copy a file or a folder from the device to DIR/files.")
  List<String> pulled = new ArrayList<>();

  @Option(
      names = "--setup",
      paramLabel = "SCRIPT",
      description = "Run this in the device's shell before the tests.")
  List<String> scripts = new ArrayList<>();

  @Option(
      names = "--profile",
      paramLabel = "KIND",
      description = "The screen: phone, which is the default, or tablet.")
  UpCommand.Profile profile = UpCommand.Profile.PHONE;

  @Option(
      names = "--screen",
      paramLabel = "WxH/DPI",
      description = "Another screen, such as 720x1280/320.")
  @Nullable String screen;

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description = "The device's language, such as fr-FR.")
  @Nullable String locale;

  @Option(names = "--animations", description = "Leave animations on.")
  boolean animations;

  @Mixin SandboxOption sandbox = new SandboxOption();

  /**
   * The setting, with these apps.
   *
   * @throws IllegalArgumentException for bad usage
   */
  Suite.Setting setting(List<AppFiles> apps) throws IOException {
    List<Suite.Push> files = new ArrayList<>();
    for (String push : pushed) {
      int colon = push.lastIndexOf(":/");
      if (colon <= 0) {
        throw new IllegalArgumentException(
            "--push takes FILE:PATH, such as data.json:/data/local/tmp/, not '" + push + "'");
      }
      Path source = Path.of(push.substring(0, colon));
      if (!Files.exists(source)) {
        throw new NoSuchFileException(source.toString());
      }
      files.add(new Suite.Push(source, push.substring(colon + 1)));
    }
    for (String path : pulled) {
      if (!path.startsWith("/") || Path.of(path).normalize().getNameCount() == 0) {
        throw new IllegalArgumentException(
            "--pull takes a path on the device, such as /sdcard/Pictures, not '" + path + "'");
      }
    }
    StartOptions start =
        profile == UpCommand.Profile.TABLET
            ? StartOptions.DEFAULTS.withTabletScreen()
            : StartOptions.DEFAULTS;
    return new Suite.Setting(
        sandbox.applyTo(start), apps, grants, animations, files, allScripts(), pulled);
  }

  private List<String> allScripts() {
    List<String> all = new ArrayList<>();
    if (screen != null) {
      int[] numbers = UpCommand.parseDisplay(screen);
      // Only for its bounds.
      var _ = StartOptions.DEFAULTS.withDisplay(numbers[0], numbers[1], numbers[2]);
      all.add("wm size " + numbers[0] + "x" + numbers[1] + " && wm density " + numbers[2]);
    }
    if (locale != null) {
      if (!locale.matches("[a-z]{2,3}([-_][A-Za-z0-9]{1,8})*")) {
        throw new IllegalArgumentException(
            "--locale takes a language tag, such as fr-FR, not '" + locale + "'");
      }
      all.add("settings put system system_locales " + locale.replace('_', '-'));
    }
    if (!all.isEmpty()) {
      all.add("uiautomator wait-for-idle");
    }
    all.addAll(scripts);
    return all;
  }
}

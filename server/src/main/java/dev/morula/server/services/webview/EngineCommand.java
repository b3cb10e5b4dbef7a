package dev.morula.server.services.webview;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.host.Chromium;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * How Chromium is started for a profile, with the DevTools protocol on its standard input and
 * output.
 */
record EngineCommand(Path program, DeviceFolder device, Path profile) {
  /** Chromium would connect to a page's server before the app has decided on the load. */
  private static final String NO_PRECONNECT = "{\"net\": {\"network_prediction_options\": 2}}";

  /**
   * {@code confined} keeps Chromium's own sandbox, which root cannot have. All traffic goes to the
   * proxy's port.
   */
  ProcessBuilder prepare(float scale, int proxy, boolean confined) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "/bin/sh", "-c", "exec \"$@\" 3<&0 4>&1 </dev/null >&2", "sh", program.toString()));
    command.addAll(Chromium.flags());
    command.add("--user-data-dir=" + profile);
    command.add("--force-device-scale-factor=" + scale);
    command.add("--proxy-server=socks5://127.0.0.1:" + proxy);
    if (!confined || Files.getAttribute(Path.of("/proc/self"), "unix:uid").equals(0)) {
      command.add("--no-sandbox");
    }
    for (String lock : List.of("SingletonLock", "SingletonSocket", "SingletonCookie")) {
      Files.deleteIfExists(profile.resolve(lock));
    }
    Path preferences = profile.resolve("Default/Preferences");
    if (!Files.exists(preferences)) {
      Files.createDirectories(preferences.getParent());
      Files.writeString(preferences, NO_PRECONNECT);
    }
    Path home = home();
    var builder = new ProcessBuilder(command).redirectError(profile.resolve("engine.log").toFile());
    String path = System.getenv("PATH");
    builder.environment().clear();
    builder
        .environment()
        .putAll(
            Map.of(
                "HOME",
                home.toString(),
                "TMPDIR",
                home.toString(),
                "LANG",
                "C.UTF-8",
                "PATH",
                home + ":" + path,
                "FONTCONFIG_FILE",
                home.resolve("fonts.conf").toString()));
    return builder;
  }

  private Path home() throws IOException {
    Path home = Files.createDirectories(device.run().root().resolve("webview"));
    AtomicFiles.write(
        home.resolve("fonts.conf"),
        EngineFonts.CONFIGURATION.getBytes(UTF_8),
        /* durable= */ false);
    for (String opener : List.of("xdg-email", "xdg-open")) {
      // A link must not open a program on the host's desktop.
      Files.writeString(home.resolve(opener), "#!/bin/sh\n").toFile().setExecutable(true);
    }
    // Chromium drops a link of a scheme whose handler it believes to be itself. For any other it
    // opens a dialog, which nobody sees and which takes all input from the page.
    Files.writeString(home.resolve("xdg-settings"), "#!/bin/sh\necho yes\n")
        .toFile()
        .setExecutable(true);
    return home;
  }
}

package dev.morula.cli;

import dev.morula.protocol.folder.UserCache;
import dev.morula.protocol.launch.Downloader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes what downloads need from the options that the machine gives every JVM. */
final class HostSettings {
  /** A JVM splits at white space, but not between quotes. */
  private static final Pattern OPTION = Pattern.compile("(?:[^\\s'\"]++|'[^']*+'|\"[^\"]*+\")++");

  private static final Pattern QUOTED = Pattern.compile("'([^']*+)'|\"([^\"]*+)\"");

  private HostSettings() {}

  static void apply() {
    settingsIn(System.getenv().getOrDefault(Downloader.OPTIONS, "")).forEach(System::setProperty);
    // Maven's resolver would otherwise keep its files in "?", for a uid that has no name.
    if (!System.getProperty("user.home").startsWith("/")) {
      Optional<Path> home = UserCache.findUserHome();
      if (home.isPresent()) {
        System.setProperty("user.home", home.get().toString());
      } else if (!System.getenv().getOrDefault("MORULA_CACHE", "").isEmpty()) {
        System.getProperties()
            .putIfAbsent("maven.repo.local", UserCache.root().resolve("maven").toString());
      }
    }
  }

  static Map<String, String> settingsIn(String options) {
    Map<String, String> settings = new HashMap<>();
    for (Matcher option = OPTION.matcher(options); option.find(); ) {
      String[] parts = QUOTED.matcher(option.group()).replaceAll("$1$2").split("=", 2);
      if (parts[0].startsWith("-D") && Downloader.isSetting(parts[0].substring(2))) {
        settings.put(parts[0].substring(2), parts.length == 2 ? parts[1] : "");
      }
    }
    return settings;
  }
}

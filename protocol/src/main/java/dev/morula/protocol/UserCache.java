package dev.morula.protocol;

import java.nio.file.Path;

/** The per-user folder of things that can be fetched or built again. */
public final class UserCache {
  private UserCache() {}

  /** {@code $MORULA_CACHE}, else {@code morula} in the XDG cache folder. It may not exist yet. */
  public static Path root() {
    String chosen = System.getenv("MORULA_CACHE");
    if (chosen != null && !chosen.isEmpty()) {
      return Path.of(chosen).toAbsolutePath();
    }
    String xdg = System.getenv("XDG_CACHE_HOME");
    return xdg != null && xdg.startsWith("/")
        ? Path.of(xdg, "morula")
        : userHome().resolve(".cache/morula");
  }

  /** The user's home as other tools see it: the JVM's own idea of it ignores {@code $HOME}. */
  public static Path userHome() {
    String home = System.getenv("HOME");
    return Path.of(home != null && !home.isEmpty() ? home : System.getProperty("user.home"));
  }
}

package dev.morula.protocol.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The per-user folder of things that can be fetched or built again. */
public final class UserCache {
  /** The files in {@link #ffmpeg}, each after those that it needs. */
  public static final List<String> FFMPEG_LIBRARIES =
      List.of(
          "libdrm.so.2",
          "libva.so",
          "libva-drm.so",
          "libavutil.so.59",
          "libswresample.so.5",
          "libswscale.so.8",
          "libavcodec.so.61",
          "libavformat.so.61");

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

  /**
   * The libraries that decode sound and video, which every process may load. It may not exist yet.
   */
  public static Path codecs() {
    return root().resolve("codecs");
  }

  /** FFmpeg's libraries, at the version whose structures the runtime knows. */
  public static Path ffmpeg() {
    return codecs().resolve("ffmpeg-7.1.1");
  }

  /** The user's home, for a folder that must be somewhere. */
  public static Path userHome() {
    return findUserHome()
        .orElseThrow(
            () ->
                new UncheckedIOException(
                    new IOException(
                        "This user has no home folder. Set HOME, or both MORULA_CACHE and MORULA_HOME.")));
  }

  /** The user's home as other tools see it: the JVM's own idea of it ignores {@code $HOME}. */
  public static Optional<Path> findUserHome() {
    String home = System.getenv().getOrDefault("HOME", "");
    // It is "?" for a uid that has no entry in /etc/passwd.
    return Optional.of(Path.of(home.startsWith("/") ? home : System.getProperty("user.home")))
        .filter(Path::isAbsolute);
  }
}

package dev.morula.adbd.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;

/** What {@code stat} tells of a file, with the mode in Linux's bits. */
public record FileStatus(int mode, long size, Instant modified) {
  private static final int TYPE_BITS = 0170000;
  private static final int DIRECTORY = 0040000;
  private static final int LINK = 0120000;
  private static final int CHARACTER_DEVICE = 0020000;

  /** The status of a host file, or of the link itself if it is one. */
  public static FileStatus of(Path host) throws IOException {
    Map<String, Object> found =
        Files.readAttributes(host, "unix:mode,size,lastModifiedTime", NOFOLLOW_LINKS);
    return new FileStatus(
        (int) Objects.requireNonNull(found.get("mode")),
        (long) Objects.requireNonNull(found.get("size")),
        ((FileTime) Objects.requireNonNull(found.get("lastModifiedTime"))).toInstant());
  }

  /** Whether a mode is that of a symbolic link. */
  public static boolean isLink(int mode) {
    return (mode & TYPE_BITS) == LINK;
  }

  /** Gives a host file the permission bits of a mode, but never locks its owner out. */
  public static void setPermissions(Path host, int mode) throws IOException {
    Files.setAttribute(host, "unix:mode", (mode & 0777) | (Files.isDirectory(host) ? 0700 : 0600));
  }

  public boolean isLink() {
    return isLink(mode);
  }

  public boolean isDirectory() {
    return (mode & TYPE_BITS) == DIRECTORY;
  }

  /** The mode as {@code ls -l} shows it. */
  public String modeText() {
    StringBuilder text = new StringBuilder();
    text.append(
        switch (mode & TYPE_BITS) {
          case DIRECTORY -> 'd';
          case LINK -> 'l';
          case CHARACTER_DEVICE -> 'c';
          default -> '-';
        });
    for (int bit = 0; bit < 9; bit++) {
      text.append((mode & (0400 >> bit)) != 0 ? "rwx".charAt(bit % 3) : '-');
    }
    return text.toString();
  }
}

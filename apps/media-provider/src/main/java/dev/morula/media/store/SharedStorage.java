package dev.morula.media.store;

import static java.util.Objects.requireNonNull;

import android.os.Environment;
import java.io.File;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of shared storage. Its paths are the host's, like those of a Context. */
public final class SharedStorage {
  public static final Path ROOT = Environment.getExternalStorageDirectory().toPath();

  private static final Pattern OF_AN_APP =
      Pattern.compile("(?i)Android/(data|obb|media)/([^/]+)(/.*)?");
  private static final Pattern PRIVATE = Pattern.compile("(?i)Android/(data|obb)(/.*)?");
  private static final Pattern ANDROID_NAME =
      Pattern.compile("^(/storage/emulated/0|/storage/self/primary|/mnt/sdcard|/sdcard)(?=/|%|$)");

  private SharedStorage() {}

  /** The path below the root, with no slash at either end. */
  public static String relative(Path file) {
    return ROOT.relativize(file).toString();
  }

  /**
   * Whether this is {@code Android/data} or {@code Android/obb}, or in them. Neither is indexed.
   */
  public static boolean isPrivate(Path file) {
    return PRIVATE.matcher(relative(file)).matches();
  }

  /** The package in whose folder under {@code Android} the file lies. */
  static @Nullable String appOf(Path file) {
    Matcher found = OF_AN_APP.matcher(relative(file));
    return found.matches() ? found.group(2) : null;
  }

  static String topFolderOf(Path file) {
    return ROOT.relativize(file).getName(0).toString();
  }

  static boolean isStandardFolder(String name) {
    return Stream.of(Environment.STANDARD_DIRECTORIES).anyMatch(name::equalsIgnoreCase);
  }

  static Path parentOf(Path file) {
    return requireNonNull(file.getParent());
  }

  /** A path or a pattern of paths, in which Android's name for the root becomes the host's. */
  static String toHost(String text) {
    return ANDROID_NAME.matcher(text).replaceFirst(Matcher.quoteReplacement(ROOT.toString()));
  }

  static Path pathOf(String text) {
    return new File(toHost(text)).toPath().toAbsolutePath().normalize();
  }
}

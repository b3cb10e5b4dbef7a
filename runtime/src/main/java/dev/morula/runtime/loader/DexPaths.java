package dev.morula.runtime.loader;

import android.os.SystemProperties;
import dev.morula.dex.ClassLookup;
import dev.morula.dex.DexPath;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.launch.JvmOptions;
import dev.morula.runtime.sys.ThisProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Opens dex files for translation, each with the cache that suits it. */
public final class DexPaths {
  /** Nothing can be written below it. */
  private static final Path NO_CACHE = Path.of("/dev/null/no-cache");

  /** Code up to this size that an app has made is not cached: each mock would push out an app. */
  private static final long GENERATED_SIZE = 256 * 1024;

  private DexPaths() {}

  public static DexPath open(List<Path> files, List<Path> inherited, ClassLoader outside)
      throws IOException {
    if (files.size() == 1
        && !files.getFirst().toString().endsWith(".apk")
        && Files.size(files.getFirst()) <= GENERATED_SIZE) {
      return DexPath.open(files, List.of(), NO_CACHE, ClassLookup.of(outside), AppRedirects.ALL);
    }
    ImageFolder image = ThisProcess.image();
    // Every device runs what is in the image's cache, so a sandboxed one may only read that.
    Path own =
        SystemProperties.getBoolean(JvmOptions.SANDBOXED, false)
            ? ThisProcess.folder().dalvikCache().resolve(image.root().getFileName())
            : image.dexCache();
    return DexPath.open(
        files, inherited, own, image.dexCache(), ClassLookup.of(outside), () -> AppRedirects.ALL);
  }
}

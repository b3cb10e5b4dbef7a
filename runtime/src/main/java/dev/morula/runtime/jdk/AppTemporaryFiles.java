package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import org.jspecify.annotations.Nullable;

/** Android points {@code java.io.tmpdir} at the app's cache, after the JDK has read it for good. */
@ServesApps({File.class, Files.class})
public final class AppTemporaryFiles {
  private AppTemporaryFiles() {}

  public static File createTempFile(String prefix, @Nullable String suffix) throws IOException {
    return createTempFile(prefix, suffix, (File) null);
  }

  public static File createTempFile(String prefix, @Nullable String suffix, @Nullable File folder)
      throws IOException {
    // The JDK would drop the folders.
    if (prefix.contains("/")) {
      throw new IOException("Unable to create temporary file");
    }
    return File.createTempFile(prefix, suffix, folder != null ? folder : cache().toFile());
  }

  public static Path createTempFile(
      @Nullable String prefix, @Nullable String suffix, FileAttribute<?>[] attributes)
      throws IOException {
    return Files.createTempFile(cache(), prefix, suffix, attributes);
  }

  public static Path createTempDirectory(@Nullable String prefix, FileAttribute<?>[] attributes)
      throws IOException {
    return Files.createTempDirectory(cache(), prefix, attributes);
  }

  private static Path cache() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }
}

package dev.morula.runtime.jdk;

import dev.morula.runtime.link.Serves;
import java.io.File;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The framework's temporary files, such as ExifInterface's, lie in the app's cache too. */
@Serves(File.class)
public final class TemporaryFileCalls {
  private TemporaryFileCalls() {}

  public static File createTempFile(String prefix, @Nullable String suffix) throws IOException {
    return AppTemporaryFiles.createTempFile(prefix, suffix, (File) null);
  }
}

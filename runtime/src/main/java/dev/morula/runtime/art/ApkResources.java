package dev.morula.runtime.art;

import dev.morula.runtime.link.StandsFor;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Finds Java resources in an APK. */
@StandsFor("libcore.io.ClassPathURLStreamHandler")
public final class ApkResources {
  private final ZipFile apk;
  private final String root;

  public ApkResources(String path, boolean validatesPaths) throws IOException {
    apk = new ZipFile(path);
    root = Path.of(path).toUri().toURL() + "!";
  }

  public @Nullable URL getEntryUrlOrNull(String name) throws IOException, URISyntaxException {
    return apk.getEntry(name) == null
        ? null
        : URI.create("jar:" + root + new URI(null, null, "/" + name, null).toASCIIString()).toURL();
  }

  public boolean isEntryStored(String name) {
    ZipEntry entry = apk.getEntry(name);
    return entry != null && entry.getMethod() == ZipEntry.STORED;
  }
}

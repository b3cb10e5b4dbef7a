package dev.morula.runtime.art;

import dev.morula.runtime.loader.BootClassLoader;
import dev.morula.runtime.sys.ThisProcess;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The image's shared libraries, which hold class files where Android's hold dex. */
final class LibraryJars {
  private LibraryJars() {}

  static boolean isLibrary(Path file) {
    return ThisProcess.image().frameworkJar().resolveSibling(file.getFileName()).equals(file);
  }

  static byte @Nullable [] read(Path library, String binaryName) throws IOException {
    try (var jar = new ZipFile(library.toFile())) {
      ZipEntry entry = jar.getEntry(binaryName.replace('.', '/') + ".class");
      return entry == null ? null : jar.getInputStream(entry).readAllBytes();
    }
  }

  /**
   * Takes the libraries out of a dex path, and returns a loader that can describe their classes.
   */
  static ClassLoader takeFrom(List<Path> path) throws IOException {
    List<URL> libraries = new ArrayList<>();
    for (Path file : path) {
      if (isLibrary(file)) {
        libraries.add(file.toUri().toURL());
      }
    }
    path.removeIf(LibraryJars::isLibrary);
    return new URLClassLoader(libraries.toArray(URL[]::new), BootClassLoader.instance());
  }
}

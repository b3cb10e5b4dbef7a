package dev.morula.device.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;

/** A folder on the class path, in a jar or not. */
record ResourceTree(Class<?> neighbour, String folder) {
  /** The CRC-32 of each file, by its path within the folder. A jar has them ready. */
  SortedMap<String, Long> checksums() throws IOException {
    URL url = neighbour.getResource("/" + folder);
    if (url == null) {
      throw new IOException(folder + " is not on the class path. Build Morula with 'mvn package'.");
    }
    SortedMap<String, Long> checksums = new TreeMap<>();
    if (url.openConnection() instanceof JarURLConnection jar) {
      for (ZipEntry entry : Collections.list(jar.getJarFile().entries())) {
        if (!entry.isDirectory() && entry.getName().startsWith(folder + "/")) {
          checksums.put(entry.getName().substring(folder.length() + 1), entry.getCrc());
        }
      }
      return checksums;
    }
    Path root = Path.of(URI.create(url.toString()));
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        CRC32 crc = new CRC32();
        crc.update(Files.readAllBytes(file));
        checksums.put(root.relativize(file).toString(), crc.getValue());
      }
    }
    return checksums;
  }

  void copy(String name, Path target) throws IOException {
    Files.createDirectories(Objects.requireNonNull(target.getParent()));
    try (InputStream in = neighbour.getResourceAsStream("/" + folder + "/" + name)) {
      Files.copy(Objects.requireNonNull(in, name), target);
    }
  }
}

package dev.morula.apkbuilder;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;

/** Finds the jars that Maven put on the class path. */
final class Jars {
  private Jars() {}

  static Path holding(String entry) {
    URL url = Jars.class.getClassLoader().getResource(entry);
    if (url == null) {
      throw new IllegalStateException("No jar on the class path holds " + entry);
    }
    try {
      return Path.of(((JarURLConnection) url.openConnection()).getJarFileURL().toURI());
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("Cannot locate " + url, e);
    }
  }
}

package dev.morula.dex;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The jars of this module's test dependencies. */
final class TestJars {
  private TestJars() {}

  static Path named(String artifact) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .filter(jar -> jar.getFileName().toString().matches(artifact + "-\\d.*"))
        .findFirst()
        .orElseThrow();
  }
}

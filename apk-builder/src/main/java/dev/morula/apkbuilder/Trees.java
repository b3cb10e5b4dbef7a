package dev.morula.apkbuilder;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Folders with all that they hold. One that is missing counts as empty. */
final class Trees {
  private Trees() {}

  static List<Path> filesUnder(Path folder, String suffix) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .filter(f -> f.toString().endsWith(suffix))
          .sorted()
          .toList();
    }
  }

  /** Copies the files whose relative name is wanted, and keeps those that are there already. */
  static void copy(Path from, Path to, Predicate<String> wanted) throws IOException {
    for (Path file : filesUnder(from, "")) {
      String name = from.relativize(file).toString();
      Path target = to.resolve(name);
      if (wanted.test(name) && !Files.exists(target)) {
        Files.createDirectories(java.util.Objects.requireNonNull(target.getParent()));
        Files.copy(file, target);
      }
    }
  }

  static String classPath(List<Path> entries) {
    return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}

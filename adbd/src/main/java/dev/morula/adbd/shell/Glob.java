package dev.morula.adbd.shell;

import dev.morula.adbd.files.DeviceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the paths that a pattern with {@code *}, {@code ?} or {@code [...]} matches. */
final class Glob {
  private Glob() {}

  /** The matches, sorted, and relative if the pattern is. */
  static List<String> expand(String pattern, String workingFolder, DeviceFiles files) {
    List<String> paths = List.of("");
    String[] segments = pattern.split("/", -1);
    for (int i = 0; i < segments.length; i++) {
      List<String> longer = new ArrayList<>();
      for (String path : paths) {
        String folder = i == 0 ? "" : path + "/";
        for (String name : namesMatching(segments[i], folder + ".", workingFolder, files)) {
          longer.add(folder + name);
        }
      }
      paths = longer;
    }
    return paths.stream().filter(path -> exists(path, workingFolder, files)).toList();
  }

  private static List<String> namesMatching(
      String segment, String folder, String workingFolder, DeviceFiles files) {
    if (segment.chars().noneMatch(c -> "*?[".indexOf(c) >= 0)) {
      return List.of(segment.replaceAll("\\\\(.)", "$1"));
    }
    try {
      Pattern pattern = Wildcards.compile(segment);
      return files.list(DeviceFiles.absolute(workingFolder, folder)).stream()
          .filter(name -> segment.startsWith(".") || !name.startsWith("."))
          .filter(name -> pattern.matcher(name).matches())
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  private static boolean exists(String path, String workingFolder, DeviceFiles files) {
    try {
      Path host = files.readable(DeviceFiles.absolute(workingFolder, path));
      return path.endsWith("/") ? Files.isDirectory(host) : Files.exists(host);
    } catch (IOException e) {
      return false;
    }
  }
}

package dev.morula.cli.suite;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a run's files go. It keeps a list of them, so that the next run removes those and no
 * others.
 */
public final class OutputFolder {
  static final String JUNIT = "junit.xml";
  static final String HTML = "report.html";
  private static final String LIST = ".morula-files";
  private static final int MAX_NAME = 150;

  private final Path root;

  /** Removes what an earlier run has left, so that none of it is taken for this run's. */
  public OutputFolder(Path root) throws IOException {
    this.root = root;
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new IOException(root + " is not a folder.");
    }
    List<String> names =
        new ArrayList<>(List.of(JUNIT, HTML, "coverage/jacoco.xml", "coverage/index.html"));
    if (Files.exists(root.resolve(LIST))) {
      names.addAll(List.of(Files.readString(root.resolve(LIST)).split("\0", 0)));
    }
    names.add(LIST);
    for (String name : names) {
      if (isInside(name) && Files.isRegularFile(root.resolve(name))) {
        Files.delete(root.resolve(name));
      }
    }
  }

  public Path resolve(String name) {
    return root.resolve(name);
  }

  void create() throws IOException {
    Files.createDirectories(root);
  }

  private boolean isInside(String name) {
    Path base = root.toAbsolutePath().normalize();
    return base.resolve(name).normalize().startsWith(base);
  }

  /** A test's name as a file's. */
  static String stemOf(String test) {
    String safe = test.replaceAll("[^\\w.-]", "_");
    return safe.length() <= MAX_NAME && safe.equals(test.replace('#', '_'))
        ? safe
        : safe.substring(0, Math.min(safe.length(), MAX_NAME))
            + "-"
            + Integer.toHexString(test.hashCode());
  }

  /** Stores a file. If another content has the name already, a number is added to it. */
  synchronized Path add(String name, InputStream content) throws IOException {
    if (!isInside(name)) {
      throw new IOException(name + " leads out of " + root);
    }
    Path draft = root.resolve(LIST + ".new");
    Files.copy(content, draft, StandardCopyOption.REPLACE_EXISTING);
    for (int copy = 1; ; copy++) {
      String free = copy == 1 ? name : name.replaceFirst("(\\.\\w+)?\\z", "-" + copy + "$1");
      Path file = root.resolve(free).normalize();
      if (!Files.exists(file)) {
        Files.writeString(
            root.resolve(LIST), free + "\0", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        return Files.move(draft, file);
      } else if (Files.isRegularFile(file) && Files.mismatch(draft, file) < 0) {
        Files.delete(draft);
        return file;
      }
    }
  }
}

package dev.morula.protocol.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNullElse;

import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.files.StateFiles;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Examines the system's {@link StateFiles} while nothing runs, and mends them from their copies. A
 * damaged file is kept under another name.
 *
 * @param data a device's {@code /data}, or a snapshot's
 */
public record StateCheck(Path data) {
  private static final String SETTINGS = "com.android.providers.settings";

  /** What becomes of one file. */
  private sealed interface Repair {}

  /** The file is to hold what its copy holds. */
  @SuppressWarnings("ArrayRecordComponent")
  private record FromCopy(Path file, byte[] content) implements Repair {}

  /** The file is sound, and its copy is not, or is out of date. */
  private record DropCopy(Path file, boolean damaged) implements Repair {}

  /**
   * Returns a sentence for each repair.
   *
   * @throws IOException before anything is changed, if a file is past mending
   */
  public List<String> mend() throws IOException {
    List<Repair> repairs = new ArrayList<>();
    for (Path file : stateFiles()) {
      examine(file).ifPresent(repairs::add);
    }
    Path packages = data.resolve("system/packages.json");
    boolean unlisted =
        !Files.exists(packages, NOFOLLOW_LINKS) && !Files.exists(StateFiles.copyOf(packages));
    // The package manager deletes the code of every app that it does not know.
    if (unlisted && holdsApps()) {
      throw refusal(
          packages, "is missing", "empty " + data.resolve("app") + " and install the apps again");
    }
    List<String> notes = new ArrayList<>();
    for (Repair repair : repairs) {
      switch (repair) {
        case FromCopy(Path file, byte[] content) -> restore(file, content, notes);
        case DropCopy(Path file, boolean damaged) -> {
          Path copy = StateFiles.copyOf(file);
          if (damaged) {
            notes.add(
                copy
                    + " was damaged, and is kept as "
                    + setAside(copy)
                    + ". It is only a spare copy.");
          } else {
            Files.delete(copy);
          }
        }
      }
    }
    if (unlisted && isOwnFolder(data.resolve("system"))) {
      // So that a kill during the first install does not look like the loss of this file.
      StateFiles.write(packages, "[]".getBytes(UTF_8));
    }
    return notes;
  }

  /** An install that is under way has only files in its folder. */
  private boolean holdsApps() throws IOException {
    Path apps = data.resolve("app");
    if (!isOwnFolder(apps)) {
      return false;
    }
    try (Stream<Path> code =
        Files.find(apps, 3, (file, _) -> apps.relativize(file).getNameCount() == 3)) {
      return code.findAny().isPresent();
    }
  }

  private static Optional<Repair> examine(Path file) throws IOException {
    byte[] content = contentOf(file);
    boolean hasCopy = Files.exists(StateFiles.copyOf(file), NOFOLLOW_LINKS);
    byte[] copy = hasCopy ? copyOf(file) : null;
    if (copy != null && Arrays.equals(content, copy)) {
      return Optional.empty();
    }
    if (content != null && looksWhole(content) && (copy == null || content[0] != StateFiles.MARK)) {
      return hasCopy ? Optional.of(new DropCopy(file, copy == null)) : Optional.empty();
    }
    if (copy == null) {
      throw Files.exists(file, NOFOLLOW_LINKS)
          ? refusal(file, "is damaged", "move it away to start without what it held")
          : refusal(
              file,
              "is missing",
              "move " + StateFiles.copyOf(file).getFileName() + " away to start without it");
    }
    return Optional.of(new FromCopy(file, copy));
  }

  private static void restore(Path file, byte[] content, List<String> notes) throws IOException {
    // Otherwise this only ends a write that a kill cut short.
    if (!Arrays.equals(contentOf(StateFiles.draftOf(file)), content)) {
      notes.add(
          file
              + (Files.exists(file, NOFOLLOW_LINKS)
                  ? " was damaged, and is kept as " + setAside(file)
                  : " was missing")
              + ". Its last good copy is used.");
    }
    AtomicFiles.write(file, content);
    Files.deleteIfExists(StateFiles.draftOf(file));
  }

  private static String setAside(Path file) throws IOException {
    for (int number = 1; ; number++) {
      String name = file.getFileName() + ".damaged-" + number;
      if (!Files.exists(file.resolveSibling(name), NOFOLLOW_LINKS)) {
        Files.move(file, file.resolveSibling(name));
        return name;
      }
    }
  }

  private static IOException refusal(Path file, String fault, String wayOut) {
    return new IOException(
        file
            + " "
            + fault
            + ", and has no good copy. Nothing was changed. Put it back, restore a snapshot, or "
            + wayOut
            + ".");
  }

  /** All that can be told without a copy: it is text, and begins and ends as its format does. */
  private static boolean looksWhole(byte[] content) {
    String text;
    try {
      text = UTF_8.newDecoder().decode(ByteBuffer.wrap(content)).toString();
    } catch (CharacterCodingException e) {
      return false;
    }
    String start = text.stripLeading();
    return text.indexOf(0) < 0
        && (start.startsWith("#") ? text.endsWith("\n") : closesItsBrackets(start));
  }

  private static boolean closesItsBrackets(String json) {
    int depth = 0;
    boolean quoted = false;
    boolean escaped = false;
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (quoted) {
        quoted = escaped || c != '"';
        escaped = !escaped && c == '\\';
      } else {
        quoted = c == '"';
        depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
      }
      if (depth == 0) {
        return i > 0 && json.substring(i + 1).isBlank();
      }
    }
    return false;
  }

  private static byte @Nullable [] contentOf(Path file) throws IOException {
    return Files.isRegularFile(file, NOFOLLOW_LINKS) ? Files.readAllBytes(file) : null;
  }

  private static byte @Nullable [] copyOf(Path file) throws IOException {
    byte[] zipped = contentOf(StateFiles.copyOf(file));
    if (zipped == null) {
      return null;
    }
    try (var in = new GZIPInputStream(new ByteArrayInputStream(zipped))) {
      return in.readAllBytes();
    } catch (ZipException | EOFException damaged) {
      return null;
    }
  }

  private SortedSet<Path> stateFiles() throws IOException {
    List<Path> folders = new ArrayList<>(List.of(data.resolve("system"), data.resolve("property")));
    for (String user : namesIn(data.resolve("user_de"))) {
      folders.add(data.resolve("user_de").resolve(user).resolve(SETTINGS));
    }
    SortedSet<Path> files = new TreeSet<>();
    for (Path folder : folders) {
      for (String name : namesIn(folder)) {
        if (name.endsWith(StateFiles.COPY)) {
          files.add(folder.resolve(name.substring(0, name.length() - StateFiles.COPY.length())));
        } else if (name.endsWith(".json")
            || name.endsWith(".properties")
            || name.equals("persistent_properties")) {
          files.add(folder.resolve(name));
        }
      }
    }
    return files;
  }

  private List<String> namesIn(Path folder) throws IOException {
    return isOwnFolder(folder)
        ? List.of(requireNonNullElse(folder.toFile().list(), new String[0]))
        : List.of();
  }

  /** An app may have put a link to a folder of the host's in its place. */
  private boolean isOwnFolder(Path folder) throws IOException {
    return Files.isDirectory(folder) && folder.toRealPath().startsWith(data.toRealPath());
  }
}

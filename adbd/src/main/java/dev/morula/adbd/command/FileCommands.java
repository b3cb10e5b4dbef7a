package dev.morula.adbd.command;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.morula.adbd.files.DeviceFiles;
import dev.morula.adbd.files.FileStatus;
import dev.morula.adbd.shell.Call;
import dev.morula.protocol.files.FileTrees;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;

/** The commands that make, change and remove files. */
final class FileCommands {
  private interface Transfer {
    void apply(String source, String target) throws IOException;
  }

  private FileCommands() {}

  static int mkdir(Call call) throws IOException {
    Options options = Options.parse(call.args(), "m:p");
    return call.forEach(
        options.operands(1),
        path -> {
          if (!options.has('p')) {
            Files.createDirectory(call.writable(path));
          } else if (!Files.isDirectory(call.readable(path))) {
            Files.createDirectories(call.writable(path));
          }
          if (options.has('m')) {
            chmod(call, path, checked(options.value('m', "")), false);
          }
        });
  }

  static int rmdir(Call call) throws IOException {
    return call.forEach(
        Options.parse(call.args(), "").operands(1),
        path -> {
          Path host = call.files().entry(call.absolute(path));
          if (!FileStatus.of(host).isDirectory()) {
            throw new NotDirectoryException(path);
          }
          Files.delete(host);
        });
  }

  /** Files here have no access time of their own, so -a and -m mean the same. */
  static int touch(Call call, ZoneId zone) throws IOException {
    Options options = Options.parse(call.args(), "acd:mr:t:");
    Instant time =
        options.has('r')
            ? call.status(options.value('r', "")).modified()
            : options.has('t') || options.has('d')
                ? timeOf(options.value('t', options.value('d', "")), zone)
                : Instant.now();
    return call.forEach(
        options.operands(1),
        path -> {
          Path host = call.writable(path);
          if (Files.exists(host) || !options.has('c')) {
            Files.setLastModifiedTime(
                Files.exists(host) ? host : Files.createFile(host), FileTime.from(time));
          }
        });
  }

  private static Instant timeOf(String text, ZoneId zone) throws IOException {
    if (text.startsWith("@")) {
      return Instant.ofEpochMilli(1000 * Options.number(text.substring(1)));
    }
    String digits = text.replaceAll("[-T:. Z]", "");
    if (digits.matches("\\d{8}(\\d{4}(\\d\\d)?)?")) {
      try {
        return LocalDateTime.parse(
                (digits + "000000").substring(0, 14),
                DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT))
            .atZone(text.endsWith("Z") ? ZoneOffset.UTC : zone)
            .toInstant();
      } catch (DateTimeParseException e) {
        throw new IOException("bad date " + text, e);
      }
    }
    throw new IOException("bad date " + text);
  }

  static int chmod(Call call) throws IOException {
    // A mode such as -x looks like an option.
    List<String> operands = call.args().stream().dropWhile(word -> word.matches("-[Rf]+")).toList();
    if (operands.size() < 2) {
      return call.fail("Needs 2 arguments");
    }
    String mode = checked(operands.getFirst());
    boolean recursive =
        call.args().subList(0, call.args().size() - operands.size()).toString().contains("R");
    return call.forEach(
        operands.subList(1, operands.size()), path -> chmod(call, path, mode, recursive));
  }

  private static String checked(String mode) throws IOException {
    if (!mode.matches("[0-7]{1,4}|(([ugoa]*([-+=][rwxXst]*)+)(,|$))+")) {
      throw new IOException("bad mode '" + mode + "'");
    }
    return mode;
  }

  private static void chmod(Call call, String path, String mode, boolean recursive)
      throws IOException {
    Path host = call.writable(path).toRealPath();
    FileStatus status = FileStatus.of(host);
    FileStatus.setPermissions(
        host,
        Character.isDigit(mode.charAt(0)) ? Integer.parseInt(mode, 8) : changed(status, mode));
    if (recursive && status.isDirectory()) {
      call.forEachIn(
          path,
          child -> {
            if (!call.status(child).isLink()) {
              chmod(call, child, mode, true);
            }
          });
    }
  }

  /** A file's mode after clauses such as {@code u+x,go-w}. */
  private static int changed(FileStatus status, String clauses) {
    int mode = status.mode();
    for (String clause : clauses.split(",", 0)) {
      String who = clause.replaceFirst("[-+=].*", "");
      int mask =
          who.isEmpty() || who.contains("a")
              ? 0777
              : 0700 * has(who, 'u') | 070 * has(who, 'g') | 7 * has(who, 'o');
      for (String change : clause.substring(who.length()).split("(?=[-+=])", 0)) {
        int runs =
            has(change, 'x') | (status.isDirectory() || (mode & 0111) != 0 ? has(change, 'X') : 0);
        int bits = mask & 0111 * (4 * has(change, 'r') + 2 * has(change, 'w') + runs);
        mode =
            change.startsWith("-")
                ? mode & ~bits
                : bits | (change.startsWith("=") ? mode & ~mask : mode);
      }
    }
    return mode;
  }

  private static int has(String letters, char letter) {
    return letters.indexOf(letter) < 0 ? 0 : 1;
  }

  static int rm(Call call) throws IOException {
    Options options = Options.parse(call.args(), "frRv");
    return call.forEach(
        options.operands(options.has('f') ? 0 : 1),
        path -> {
          Path host = call.files().entry(call.absolute(path));
          if (options.has('f') && !Files.exists(host, NOFOLLOW_LINKS)) {
            return;
          }
          if (FileStatus.of(host).isDirectory() && !options.has('r') && !options.has('R')) {
            throw new IOException("Is a directory");
          }
          FileTrees.delete(host);
          call.print(options.has('v') ? "rm '" + path + "'\n" : "");
        });
  }

  static int mv(Call call) throws IOException {
    DeviceFiles files = call.files();
    return transfer(
        call,
        Options.parse(call.args(), "fnTv"),
        (source, target) ->
            Files.move(files.entry(source), files.entry(target), StandardCopyOption.ATOMIC_MOVE));
  }

  static int cp(Call call) throws IOException {
    Options options = Options.parse(call.args(), "adfnPprRTv");
    return transfer(call, options, (source, target) -> copy(call, source, target, options));
  }

  private static void copy(Call call, String source, String target, Options options)
      throws IOException {
    DeviceFiles files = call.files();
    boolean recursive = options.has('a') || options.has('r') || options.has('R');
    if ((recursive || options.has('d') || options.has('P')) && call.status(source).isLink()) {
      Files.copy(
          files.unfollowed(source),
          files.entry(target),
          NOFOLLOW_LINKS,
          StandardCopyOption.REPLACE_EXISTING);
      return;
    }
    Path from = files.readable(source);
    Path to = files.writable(target);
    if (to.startsWith(from)) {
      throw new IOException("cannot be copied onto or into itself");
    }
    if (!Files.isDirectory(from)) {
      boolean isNew = !Files.exists(to);
      if (!isNew && options.has('n')) {
        return;
      }
      try (InputStream in = call.open(source);
          OutputStream out = Files.newOutputStream(to)) {
        in.transferTo(out);
      }
      boolean preserves = (options.has('a') || options.has('p')) && Files.isRegularFile(to);
      if (isNew || preserves) {
        FileStatus.setPermissions(to, FileStatus.of(from.toRealPath()).mode());
      }
      if (preserves) {
        Files.setLastModifiedTime(to, Files.getLastModifiedTime(from));
      }
    } else if (recursive) {
      Files.createDirectories(to);
      call.forEachIn(
          source,
          child -> copy(call, child, target + child.substring(child.lastIndexOf('/')), options));
    } else {
      throw new IOException("Is a directory");
    }
  }

  /** Takes every operand but the last to the last, or into it if that is a folder. */
  private static int transfer(Call call, Options options, Transfer transfer) throws IOException {
    List<String> operands = options.operands(2);
    String target = call.absolute(operands.getLast());
    boolean into = !options.has('T') && Files.isDirectory(call.readable(target));
    if (!into && operands.size() > 2) {
      return call.fail("'" + operands.getLast() + "' not directory");
    }
    return call.forEach(
        operands.subList(0, operands.size() - 1),
        operand -> {
          String source = call.absolute(operand);
          // With a last dot, what is meant is the folder's content.
          String to =
              into && !operand.matches("(?s)(.*/)?\\.")
                  ? target + source.substring(source.lastIndexOf('/'))
                  : target;
          if (!options.has('n') || !Files.isRegularFile(call.readable(to))) {
            transfer.apply(source, to);
            call.print(options.has('v') ? "'" + operand + "' -> '" + to + "'\n" : "");
          }
        });
  }
}

package dev.morula.adbd.command;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.morula.adbd.files.DeviceFiles;
import dev.morula.adbd.files.FileStatus;
import dev.morula.adbd.shell.Call;
import dev.morula.protocol.FileTrees;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;

/** The commands that make, change and remove files. */
final class FileCommands {
  private interface Transfer {
    void apply(String source, String target) throws IOException;
  }

  private FileCommands() {}

  static int mkdir(Call call) throws IOException {
    Options options = Options.parse(call.args(), "p");
    return call.forEach(
        options.operands(1),
        path -> {
          if (!options.has('p')) {
            Files.createDirectory(call.writable(path));
          } else if (!Files.isDirectory(call.readable(path))) {
            Files.createDirectories(call.writable(path));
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

  static int touch(Call call) throws IOException {
    // Files here have no access time of their own, so -a and -m mean the same.
    return call.forEach(
        Options.parse(call.args(), "am").operands(1),
        path -> {
          Path host = call.writable(path);
          if (Files.exists(host)) {
            Files.setLastModifiedTime(host, FileTime.from(Instant.now()));
          } else {
            Files.createFile(host);
          }
        });
  }

  static int chmod(Call call) throws IOException {
    // A mode such as -x looks like an option.
    List<String> operands = call.args().stream().dropWhile(word -> word.matches("-[Rf]+")).toList();
    if (operands.size() < 2) {
      return call.fail("Needs 2 arguments");
    }
    String mode = operands.getFirst();
    if (!mode.matches("[0-7]{1,4}|(([ugoa]*([-+=][rwxXst]*)+)(,|$))+")) {
      return call.fail("bad mode '" + mode + "'");
    }
    boolean recursive =
        call.args().subList(0, call.args().size() - operands.size()).toString().contains("R");
    return call.forEach(
        operands.subList(1, operands.size()), path -> chmod(call, path, mode, recursive));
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
    Options options = Options.parse(call.args(), "frR");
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
        });
  }

  static int mv(Call call) throws IOException {
    DeviceFiles files = call.files();
    return transfer(
        call,
        Options.parse(call.args(), "f"),
        (source, target) ->
            Files.move(files.entry(source), files.entry(target), StandardCopyOption.ATOMIC_MOVE));
  }

  static int cp(Call call) throws IOException {
    Options options = Options.parse(call.args(), "frR");
    boolean recursive = options.has('r') || options.has('R');
    return transfer(call, options, (source, target) -> copy(call, source, target, recursive));
  }

  private static void copy(Call call, String source, String target, boolean recursive)
      throws IOException {
    DeviceFiles files = call.files();
    if (recursive && call.status(source).isLink()) {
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
      try (InputStream in = call.open(source);
          OutputStream out = Files.newOutputStream(to)) {
        in.transferTo(out);
      }
    } else if (recursive) {
      Files.createDirectories(to);
      call.forEachIn(
          source,
          child -> copy(call, child, target + child.substring(child.lastIndexOf('/')), true));
    } else {
      throw new IOException("Is a directory");
    }
  }

  /** Takes every operand but the last to the last, or into it if that is a folder. */
  private static int transfer(Call call, Options options, Transfer transfer) throws IOException {
    List<String> operands = options.operands(2);
    String target = call.absolute(operands.getLast());
    boolean into = Files.isDirectory(call.readable(target));
    if (!into && operands.size() > 2) {
      return call.fail("'" + operands.getLast() + "' not directory");
    }
    return call.forEach(
        operands.subList(0, operands.size() - 1),
        operand -> {
          String source = call.absolute(operand);
          transfer.apply(
              source, into ? target + source.substring(source.lastIndexOf('/')) : target);
        });
  }
}

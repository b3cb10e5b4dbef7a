package dev.morula.adbd.command;

import dev.morula.adbd.files.FileStatus;
import dev.morula.adbd.shell.Call;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** The commands that tell about files and their names. */
final class FileQueries {
  private FileQueries() {}

  static int basename(Call call) throws IOException {
    List<String> operands = Options.parse(call.args(), "").operands(1);
    String name = operands.getFirst().replaceFirst("(?<=.)/+$", "").replaceFirst(".*/(?=.)", "");
    String suffix =
        operands.size() > 1 && name.endsWith(operands.get(1)) && !name.equals(operands.get(1))
            ? operands.get(1)
            : "";
    call.println(name.substring(0, name.length() - suffix.length()));
    return 0;
  }

  static int dirname(Call call) throws IOException {
    String path =
        Options.parse(call.args(), "").operands(1).getFirst().replaceFirst("(?<=.)/+$", "");
    int slash = path.lastIndexOf('/');
    call.println(slash < 0 ? "." : path.substring(0, Math.max(slash, 1)));
    return 0;
  }

  static int mktemp(Call call) throws IOException {
    Options options = Options.parse(call.args(), "dtp:");
    String template = options.operandsOr("tmp.XXXXXXXXXX").getFirst();
    boolean inTemporary = options.has('t') || options.has('p') || options.operands().isEmpty();
    String folder = inTemporary ? options.value('p', call.environment().get("TMPDIR")) + "/" : "";
    String name =
        folder + template.replaceFirst("X{3,}$", UUID.randomUUID().toString().substring(0, 8));
    if (options.has('d')) {
      Files.createDirectory(call.writable(name));
    } else {
      Files.createFile(call.writable(name));
    }
    call.println(name);
    return 0;
  }

  /** {@code md5sum} and its kind. */
  static int digest(Call call, String algorithm) throws IOException {
    Options options = Options.parse(call.args(), "b");
    return call.forEach(
        options.operandsOr("-"),
        file -> {
          try (var in =
              new DigestInputStream(call.open(file), MessageDigest.getInstance(algorithm))) {
            in.transferTo(OutputStream.nullOutputStream());
            call.println(
                HexFormat.of().formatHex(in.getMessageDigest().digest())
                    + (options.has('b') ? "" : "  " + file));
          } catch (NoSuchAlgorithmException e) {
            throw new IOException(e);
          }
        });
  }

  static int base64(Call call) throws IOException {
    Options options = Options.parse(call.args(), "dw:");
    Base64.Encoder encoder =
        Base64.getMimeEncoder((int) options.number('w', 76), new byte[] {'\n'});
    return call.forEach(
        options.operandsOr("-"),
        file -> {
          try (InputStream in = call.open(file)) {
            if (options.has('d')) {
              Base64.getMimeDecoder().wrap(new BufferedInputStream(in)).transferTo(call.out());
            } else {
              // Closing the encoder writes the padding, and must not close the output.
              try (OutputStream encoded = encoder.wrap(call.unclosedOut())) {
                in.transferTo(encoded);
              }
              call.println("");
            }
          }
        });
  }

  /** {@code stat -c FORMAT}, with the name, the size and the time of the last change. */
  static int stat(Call call) throws IOException {
    Options options = Options.parse(call.args(), "c:");
    String format = options.value('c', "%n %s %Y");
    if (!format.replaceAll("%[nsY]", "").matches("[^%]*")) {
      return call.fail("only %n, %s and %Y are supported");
    }
    return call.forEach(
        options.operands(1),
        file -> {
          Path host = call.readable(file);
          call.println(
              format
                  .replace("%s", Long.toString(Files.size(host)))
                  .replace(
                      "%Y", Long.toString(Files.getLastModifiedTime(host).to(TimeUnit.SECONDS)))
                  .replace("%n", file));
        });
  }

  /** {@code find PATH... [-maxdepth N] [-name GLOB] [-type f|d|l]}. */
  static int find(Call call) throws IOException {
    List<String> roots = call.args().stream().takeWhile(word -> !word.startsWith("-")).toList();
    Map<String, String> tests = new HashMap<>();
    for (int i = roots.size(); i < call.args().size(); i += 2) {
      String test = call.args().get(i);
      if (!Set.of("-maxdepth", "-name", "-type").contains(test) || i + 1 == call.args().size()) {
        return call.fail("bad arg '" + test + "'");
      }
      tests.put(test, call.args().get(i + 1));
    }
    long depth = Options.number(tests.getOrDefault("-maxdepth", "1000"));
    PathMatcher name =
        FileSystems.getDefault()
            .getPathMatcher(
                "glob:" + tests.getOrDefault("-name", "*").replaceAll("[{}]", "\\\\$0"));
    return call.forEach(
        roots.isEmpty() ? List.of(".") : roots,
        root -> walk(call, root, depth, name, tests.getOrDefault("-type", "fdl")));
  }

  private static void walk(Call call, String path, long depth, PathMatcher name, String types)
      throws IOException {
    FileStatus status = call.status(path);
    boolean folder = status.isDirectory();
    if (types.contains(folder ? "d" : status.isLink() ? "l" : "f")
        && name.matches(Path.of(path.substring(path.lastIndexOf('/') + 1)))) {
      call.println(path);
    }
    if (folder && depth > 0) {
      call.forEachIn(path, child -> walk(call, child, depth - 1, name, types));
    }
  }
}

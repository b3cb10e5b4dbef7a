package dev.morula.adbd.command;

import dev.morula.adbd.files.FileStatus;
import dev.morula.adbd.shell.Call;
import dev.morula.protocol.Uids;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZoneId;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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

  /** On the host all files have one owner, and the shell has that owner's rights. */
  static int stat(Call call, ZoneId zone) throws IOException {
    Options options = Options.parse(call.args(), "c:L");
    String format =
        options.value(
            'c',
            "  File: %N\n  Size: %s\t %F\nAccess: (0%a/%A)\tUid: ( %u/   %U)\tGid: ( %g/   %G)\nModify: %y");
    if (!format.replaceAll("%[%aAfFgGnNsuUXYZxyz]", "").matches("[^%]*")) {
      return call.fail("only %a %A %f %F %g %G %n %N %s %u %U %x %X %y %Y %z and %Z are supported");
    }
    return call.forEach(
        options.operands(1),
        file -> {
          FileStatus status = call.status(options.has('L') ? file + "/" : file);
          call.println(
              Pattern.compile("%(.)")
                  .matcher(format)
                  .replaceAll(
                      field -> Matcher.quoteReplacement(fact(field.group(1), file, status, zone))));
        });
  }

  private static String fact(String letter, String name, FileStatus status, ZoneId zone) {
    return switch (letter) {
      case "a" -> Integer.toOctalString(status.mode() & 0777);
      case "A" -> status.modeText();
      case "f" -> Integer.toHexString(status.mode());
      case "F" ->
          status.isDirectory() ? "directory" : status.isLink() ? "symbolic link" : "regular file";
      case "g", "u" -> Integer.toString(Uids.SHELL);
      case "G", "U" -> "shell";
      case "n", "N" -> name;
      case "s" -> Long.toString(status.size());
      case "X", "Y", "Z" -> Long.toString(status.modified().getEpochSecond());
      case "x", "y", "z" ->
          String.format(Locale.ROOT, "%tF %<tT.%<tN %<tz", status.modified().atZone(zone));
      default -> "%";
    };
  }

  static int cmp(Call call) throws IOException {
    Options options = Options.parse(call.args(), "s");
    List<String> files = options.operands(2);
    try (var first = new BufferedInputStream(call.open(files.get(0)));
        var second = new BufferedInputStream(call.open(files.get(1)))) {
      long line = 1;
      for (long position = 1; ; position++) {
        int b = first.read();
        if (b != second.read()) {
          call.print(
              options.has('s')
                  ? ""
                  : files.get(0)
                      + " "
                      + files.get(1)
                      + " differ: char "
                      + position
                      + ", line "
                      + line
                      + "\n");
          return 1;
        } else if (b < 0) {
          return 0;
        }
        line += b == '\n' ? 1 : 0;
      }
    }
  }
}

package dev.morula.adbd.command;

import dev.morula.adbd.shell.Call;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/** {@code dd} and {@code truncate}, with which scripts make files of a given size. */
final class SizedCopies {
  private SizedCopies() {}

  static int dd(Call call) throws IOException {
    Map<String, String> given = new HashMap<>();
    for (String argument : call.args()) {
      if (!argument.matches("(?s)(if|of|bs|count|skip)=.+|status=none")) {
        return call.fail("bad arg " + argument);
      }
      given.put(argument.split("=", 2)[0], argument.split("=", 2)[1]);
    }
    long block = Math.max(1, bytes(given.getOrDefault("bs", "512")));
    String count = given.get("count");
    String target = given.get("of");
    long copied;
    try (InputStream in = call.open(given.getOrDefault("if", "-"));
        OutputStream out =
            target == null ? call.unclosedOut() : Files.newOutputStream(call.writable(target))) {
      copied =
          IOUtils.copyLarge(
              in,
              out,
              block * bytes(given.getOrDefault("skip", "0")),
              count == null ? -1 : block * bytes(count));
    }
    if (!given.containsKey("status")) {
      String records = copied / block + "+" + Long.signum(copied % block) + " records ";
      call.streams().complain(records + "in\n" + records + "out\n" + copied + " bytes copied");
    }
    return 0;
  }

  static int truncate(Call call) throws IOException {
    Options options = Options.parse(call.args(), "s:");
    long size = bytes(options.value('s', ""));
    return call.forEach(
        options.operands(1),
        path -> {
          try (var file =
              FileChannel.open(
                  call.writable(path), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (file.truncate(size).size() < size) {
              file.write(ByteBuffer.allocate(1), size - 1);
            }
          }
        });
  }

  /** Such as {@code 64K}. */
  static long bytes(String text) throws IOException {
    Matcher size = Pattern.compile("(?i)(\\d{1,9})([kmg]?)b?").matcher(text);
    if (!size.matches()) {
      throw new IOException("bad size '" + text + "'");
    }
    return Long.parseLong(size.group(1))
        << (10 * List.of("", "k", "m", "g").indexOf(size.group(2).toLowerCase(Locale.ROOT)));
  }
}

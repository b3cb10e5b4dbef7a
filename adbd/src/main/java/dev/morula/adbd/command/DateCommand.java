package dev.morula.adbd.command;

import dev.morula.adbd.shell.Call;
import java.io.IOException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Locale;

/** {@code date}, which can show the time but not set it. */
final class DateCommand {
  private DateCommand() {}

  static int run(Call call, ZonedDateTime now) throws IOException {
    Options options = Options.parse(call.args(), "u");
    String format = options.operandsOr("+%a %b %e %T %Z %Y").getFirst();
    if (!format.startsWith("+")) {
      return call.fail("cannot set date: Operation not permitted");
    }
    ZonedDateTime time = options.has('u') ? now.withZoneSameInstant(ZoneId.of("UTC")) : now;
    StringBuilder text = new StringBuilder();
    int i = 1;
    while (i < format.length()) {
      char c = format.charAt(i++);
      text.append(c == '%' && i < format.length() ? field(format.charAt(i++), time) : c);
    }
    call.println(text.toString());
    return 0;
  }

  private static String field(char conversion, ZonedDateTime time) throws IOException {
    if ("aAbBdDFHIjmMNRsSTyYzZ".indexOf(conversion) >= 0) {
      // Java's formatter took these letters from strftime.
      return String.format(Locale.US, "%t" + conversion, time);
    }
    return switch (conversion) {
      case 'e' -> String.format(Locale.ROOT, "%2d", time.getDayOfMonth());
      case 'p' -> String.format(Locale.US, "%Tp", time);
      case 'n' -> "\n";
      case 't' -> "\t";
      case '%' -> "%";
      default -> throw new IOException("the format %" + conversion + " is not supported");
    };
  }
}

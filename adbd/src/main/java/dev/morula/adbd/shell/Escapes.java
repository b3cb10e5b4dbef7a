package dev.morula.adbd.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The backslash escapes of {@code echo}, {@code printf} and {@code $'...'}. */
public final class Escapes {
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:([abefnrtvE\\\\'\"])|0?([0-7]{1,3})|x(\\p{XDigit}{1,2})|u(\\p{XDigit}{4}))");

  private Escapes() {}

  /** An escape that is not known stays as it is. */
  public static String expand(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(escape -> Matcher.quoteReplacement(Character.toString(valueOf(escape))));
  }

  /** As {@link #expand}, but an octal or hexadecimal escape is one byte. */
  public static byte[] bytesOf(String text) {
    var bytes = new ByteArrayOutputStream();
    int done = 0;
    for (Matcher escape = ESCAPE.matcher(text); escape.find(); done = escape.end()) {
      bytes.writeBytes(text.substring(done, escape.start()).getBytes(UTF_8));
      if (escape.group(4) == null) {
        bytes.write(valueOf(escape));
      } else {
        bytes.writeBytes(Character.toString(valueOf(escape)).getBytes(UTF_8));
      }
    }
    bytes.writeBytes(text.substring(done).getBytes(UTF_8));
    return bytes.toByteArray();
  }

  private static int valueOf(MatchResult escape) {
    if (escape.group(1) != null) {
      return "\007\b\033\f\n\r\t\013\033\\'\"".charAt("abefnrtvE\\'\"".indexOf(escape.group(1)));
    }
    return escape.group(2) != null
        ? Integer.parseInt(escape.group(2), 8)
        : Integer.parseInt(requireNonNullElse(escape.group(3), escape.group(4)), 16);
  }
}

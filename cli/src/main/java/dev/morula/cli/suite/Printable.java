package dev.morula.cli.suite;

import java.util.regex.Pattern;

/** Makes a test's text safe for a terminal, a page and XML, by spelling out what is not text. */
public final class Printable {
  private static final String UNSAFE =
      "[\\p{Cc}\\p{Cs}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}\\x{FFFE}\\x{FFFF}";
  private static final Pattern IN_A_LINE = Pattern.compile(UNSAFE + "]");
  private static final Pattern IN_LINES = Pattern.compile(UNSAFE + "&&[^\\n\\t]]");

  private Printable() {}

  public static String line(String text) {
    return spell(IN_A_LINE, text);
  }

  /** Newlines and tabs stay. */
  static String lines(String text) {
    return spell(IN_LINES, text);
  }

  private static String spell(Pattern unsafe, String text) {
    return unsafe
        .matcher(text)
        .replaceAll(
            found -> {
              int known = "\n\r\t".indexOf(found.group());
              return "\\\\"
                  + (known >= 0
                      ? "nrt".substring(known, known + 1)
                      : "u%04x".formatted((int) found.group().charAt(0)));
            });
  }
}

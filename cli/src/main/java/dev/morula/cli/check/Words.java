package dev.morula.cli.check;

import java.util.regex.Pattern;

/** An app's words, as a check compares and prints them. */
final class Words {
  private static final int MAX_QUOTED = 60;
  private static final int MAX_COMPARED = 80;

  private static final Pattern CHANGING =
      Pattern.compile(
          "\\d+|\\b(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)(?:(?:s|nes|rs|ur)?day)?|Jan(?:uary)?|Feb(?:ruary)?"
              + "|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?|Sep(?:tember)?|Oct(?:ober)?"
              + "|(?:Nov|Dec)(?:ember)?|[AP]M)\\b",
          Pattern.CASE_INSENSITIVE);

  private Words() {}

  /** Without numbers and dates: a button that counts its taps stays the same button. */
  static String steady(String words) {
    return CHANGING
        .matcher(words.substring(0, Math.min(words.length(), MAX_COMPARED)))
        .replaceAll("#");
  }

  /** On one line, and cut short. */
  static String quoted(String words) {
    String line = words.strip().replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) > MAX_QUOTED
        ? '"' + line.substring(0, line.offsetByCodePoints(0, MAX_QUOTED)) + "...\""
        : '"' + line + '"';
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}

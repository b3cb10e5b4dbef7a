package dev.morula.runtime.jdk.text;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A pattern of {@code SimpleDateFormat}, cut into runs of one letter and the text between them. */
record DatePattern(List<String> tokens) {
  private static final Pattern TOKEN = Pattern.compile("([a-zA-Z])\\1*|(?:'[^']*'?|[^a-zA-Z'])+");

  static DatePattern of(String pattern) {
    return new DatePattern(TOKEN.matcher(pattern).results().map(MatchResult::group).toList());
  }

  /** Whether the JDK prints a token otherwise than Android, or may. */
  boolean printsOtherwise() {
    // The JDK takes a month that is its pattern's only field for a stand-alone one.
    List<String> fields =
        tokens.stream().filter(token -> Character.isLetter(token.charAt(0))).toList();
    return fields.stream().anyMatch(DatePattern::isSpecial)
        || (fields.size() == 1 && fields.getFirst().startsWith("MMM"));
  }

  /** Android cannot read one. */
  boolean hasDayPeriod() {
    return tokens.stream().anyMatch(token -> Character.toLowerCase(token.charAt(0)) == 'b');
  }

  static boolean isSpecial(String token) {
    return switch (token.charAt(0)) {
      case 'S' -> token.length() != 3;
      case 'c' -> token.length() >= 3;
      case 'E', 'L', 'M' -> token.length() == 5;
      case 'z' -> true;
      case 'Z' -> token.length() == 4 || token.length() == 5;
      default -> false;
    };
  }

  /** The stand-alone day becomes the ordinary one. Android prints nothing for a day's period. */
  static String forJdk(String token) {
    return switch (token.charAt(0)) {
      case 'b', 'B' -> "";
      case 'c' -> "E".repeat(token.length());
      default -> token;
    };
  }

  String forJdk(int tokenCount) {
    return tokens.stream().limit(tokenCount).map(DatePattern::forJdk).collect(Collectors.joining());
  }

  String forJdk() {
    return forJdk(tokens.size());
  }
}

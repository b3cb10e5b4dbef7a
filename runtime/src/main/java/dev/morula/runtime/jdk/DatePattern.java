package dev.morula.runtime.jdk;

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
    return tokens.stream().anyMatch(this::isSpecial);
  }

  boolean isSpecial(String token) {
    return switch (token.charAt(0)) {
      case 'S' -> token.length() != 3;
      case 'c' -> token.length() >= 3;
      case 'E', 'L' -> token.length() == 5;
      // The JDK takes a month that is alone in its pattern for a stand-alone one.
      case 'M' -> token.length() == 5 || (token.length() >= 3 && tokens.size() == 1);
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

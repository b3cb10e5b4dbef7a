package dev.morula.adbd.shell;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Patterns of {@code *}, {@code ?} and {@code [...]}, in which a backslash quotes. */
public final class Wildcards {
  private static final Pattern BRACKET =
      Pattern.compile("\\[([!^]?+)(]?+(?:\\[:[a-z]+:]|\\\\.|[^]])*+)]", Pattern.DOTALL);
  private static final Pattern MEMBER =
      Pattern.compile("\\[:([a-z])([a-z]+):]|\\\\?(.)(?:-\\\\?(.))?", Pattern.DOTALL);
  private static final String CLASSES =
      "alnum|alpha|blank|cntrl|digit|graph|lower|print|punct|space|upper";

  private Wildcards() {}

  public static Pattern compile(String pattern) {
    return Pattern.compile(regexOf(pattern, ".*"), Pattern.DOTALL);
  }

  /** A pattern that matches only this text. */
  static String quote(String text) {
    return text.replaceAll("[-*?\\[\\]!^\\\\]", "\\\\$0");
  }

  /** {@code star} is the regular expression for {@code *}: a greedy one or a reluctant one. */
  static String regexOf(String pattern, String star) {
    var regex = new StringBuilder();
    Matcher bracket = BRACKET.matcher(pattern);
    for (int i = 0; i < pattern.length(); ) {
      if (bracket.region(i, pattern.length()).lookingAt() && !bracket.group(2).isEmpty()) {
        regex.append(bracket.group(1).isEmpty() ? "[" : "[^");
        MEMBER.matcher(bracket.group(2)).results().map(Wildcards::member).forEach(regex::append);
        regex.append(']');
        i = bracket.end();
        continue;
      }
      boolean escaped = pattern.charAt(i) == '\\' && i + 1 < pattern.length();
      int c = pattern.codePointAt(escaped ? ++i : i);
      regex.append(c == '*' && !escaped ? star : c == '?' && !escaped ? "." : literal(c));
      i += Character.charCount(c);
    }
    return regex.toString();
  }

  private static String member(MatchResult member) {
    if (member.group(1) != null) {
      String name = member.group(1).toUpperCase(Locale.ROOT) + member.group(2);
      return (member.group(1) + member.group(2)).matches(CLASSES)
          ? "\\p{" + name + "}"
          : name.equals("Xdigit") ? "\\p{XDigit}" : literal(0);
    }
    int first = member.group(3).codePointAt(0);
    int last = member.group(4) == null ? first : member.group(4).codePointAt(0);
    return last < first ? literal(0) : literal(first) + "-" + literal(last);
  }

  private static String literal(int c) {
    return "\\x{" + Integer.toHexString(c) + "}";
  }
}

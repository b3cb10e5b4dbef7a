package dev.morula.runtime.jdk.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Writes a regular expression of ICU's as the JDK wants it, and refuses what ICU refuses. */
final class IcuSyntax {
  /** What is copied whole: a quotation, an escape with braces, any other escape. */
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\Q.*?(?:\\\\E|$)|\\\\([pP])\\{([^}]*)}|\\\\[xN]\\{[^}]*}|\\\\.", Pattern.DOTALL);

  private static final Pattern POSIX_SET = Pattern.compile("\\[:(\\^?)([A-Za-z_]+):]");
  private static final Pattern INTERVAL = Pattern.compile("\\{\\d+(?:,\\d*)?}");

  private IcuSyntax() {}

  static String toJdk(String regex) {
    if (regex.indexOf('}') < 0 && !regex.contains("[:")) {
      return regex;
    }
    var jdk = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < regex.length(); ) {
      char next = regex.charAt(i);
      Matcher whole =
          (next == '\\' ? ESCAPE : next == '[' ? POSIX_SET : INTERVAL)
              .matcher(regex)
              .region(i, regex.length());
      if (whole.lookingAt()) {
        if (next == '[') {
          jdk.append(property(whole.group(1).isEmpty() ? "p" : "P", whole.group(2)));
        } else {
          jdk.append(
              next == '\\' && whole.group(1) != null
                  ? property(whole.group(1), whole.group(2))
                  : whole.group());
        }
        i = whole.end();
        continue;
      }
      if (next == '}' && depth == 0) {
        throw new PatternSyntaxException("Syntax error in regexp pattern", regex, i + 1);
      }
      boolean opensSet = i > 0 && (regex.charAt(i - 1) == '[' || regex.startsWith("[^", i - 2));
      depth +=
          next == '['
              ? 1
              : next == ']' && depth > 0 && !(opensSet && !regex.startsWith("\\[", i - 2)) ? -1 : 0;
      jdk.append(next);
      i++;
    }
    return jdk.toString();
  }

  /** ICU needs no {@code Is} before a property's name. */
  private static String property(String letter, String name) {
    String plain = "\\" + letter + "{" + name + "}";
    try {
      var _ = Pattern.compile(plain);
      return plain;
    } catch (PatternSyntaxException e) {
      return "\\" + letter + "{Is" + name + "}";
    }
  }
}

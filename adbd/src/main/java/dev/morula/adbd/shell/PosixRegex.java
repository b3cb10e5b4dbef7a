package dev.morula.adbd.shell;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites POSIX's regular expressions as Java's. */
public final class PosixRegex {
  private static final String SPECIAL_IF_EXTENDED = "+?|(){}";
  private static final Pattern NAMED_CLASS = Pattern.compile("\\[:([a-z])([a-z]+):]");

  private PosixRegex() {}

  public static String toJava(String posix, boolean extended) {
    StringBuilder java = new StringBuilder();
    int i = 0;
    while (i < posix.length()) {
      char c = posix.charAt(i++);
      if (c == '[') {
        i = appendBracket(posix, i, java);
      } else if (c == '\\' && i < posix.length()) {
        char escaped = posix.charAt(i++);
        boolean operator = !extended && SPECIAL_IF_EXTENDED.indexOf(escaped) >= 0;
        java.append(operator ? "" : "\\").append(escaped == '<' || escaped == '>' ? 'b' : escaped);
      } else {
        boolean literal =
            !extended && (SPECIAL_IF_EXTENDED.indexOf(c) >= 0 || (c == '*' && i == 1));
        java.append(literal ? "\\" : "").append(c);
      }
    }
    return java.toString();
  }

  /** Appends the bracket expression whose content starts at an index, and returns its end. */
  private static int appendBracket(String posix, int start, StringBuilder java) {
    int first = posix.startsWith("^", start) ? start + 1 : start;
    java.append('[').append(posix, start, first);
    int i = first;
    while (i < posix.length() && (i == first || posix.charAt(i) != ']')) {
      Matcher named = NAMED_CLASS.matcher(posix).region(i, posix.length());
      if (named.lookingAt()) {
        String name = named.group(1).toUpperCase(Locale.ROOT) + named.group(2);
        java.append("\\p{").append(name.equals("Xdigit") ? "XDigit" : name).append('}');
        i = named.end();
      } else {
        char c = posix.charAt(i++);
        java.append("[]\\&".indexOf(c) >= 0 ? "\\" : "").append(c);
      }
    }
    java.append(i < posix.length() ? "]" : "");
    return i + 1;
  }
}

package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Android's regular expressions are ICU's, which need no {@code Is} before a property's name. */
@ServesApps(Pattern.class)
public final class AppPatterns {
  private static final Pattern PROPERTY = Pattern.compile("\\\\([pP])\\{(\\w+)}");

  private AppPatterns() {}

  public static Pattern compile(String regex) {
    return compile(regex, 0);
  }

  public static Pattern compile(String regex, int flags) {
    try {
      return Pattern.compile(regex, flags);
    } catch (PatternSyntaxException e) {
      return Pattern.compile(
          PROPERTY
              .matcher(regex)
              .replaceAll(
                  it ->
                      Matcher.quoteReplacement(
                          isKnown(it.group())
                              ? it.group()
                              : "\\" + it.group(1) + "{Is" + it.group(2) + "}")),
          flags);
    }
  }

  private static boolean isKnown(String property) {
    try {
      var _ = Pattern.compile(property);
      return true;
    } catch (PatternSyntaxException e) {
      return false;
    }
  }
}

package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import java.text.SimpleDateFormat;

/**
 * Android's {@code SimpleDateFormat} has pattern letters that the JDK's lacks, and {@code
 * getBestDateTimePattern} hands them out.
 */
@ServesApps(SimpleDateFormat.class)
public final class AppDatePatterns {
  private AppDatePatterns() {}

  public static void applyPattern(SimpleDateFormat format, String pattern) {
    format.applyPattern(forJdk(pattern));
  }

  /** The stand-alone day becomes the ordinary one. Android prints nothing for a day's period. */
  @ServesApps(value = SimpleDateFormat.class, as = ServesApps.Role.FIRST_ARGUMENT)
  public static String forJdk(String pattern) {
    var result = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < pattern.length(); i++) {
      char letter = pattern.charAt(i);
      quoted ^= letter == '\'';
      if (quoted || (letter != 'b' && letter != 'B')) {
        result.append(letter == 'c' && !quoted ? 'E' : letter);
      }
    }
    return result.toString();
  }
}

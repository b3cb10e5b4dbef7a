package dev.morula.runtime.jdk.text;

import android.icu.lang.UCharacter;
import dev.morula.runtime.link.ServesApps;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The cases and names of letters that Android asks ICU for. */
@ServesApps({Character.class, String.class})
public final class AppLetters {
  private AppLetters() {}

  public static String toUpperCase(String text) {
    return toUpperCase(text, Locale.getDefault());
  }

  /** Greek capitals have no accents. */
  public static String toUpperCase(String text, Locale locale) {
    return locale.getLanguage().equals("el")
        ? UCharacter.toUpperCase(locale, text)
        : text.toUpperCase(locale);
  }

  public static @Nullable String getName(int codePoint) {
    return Character.isISOControl(codePoint)
        ? UCharacter.getExtendedName(codePoint)
        : Character.getName(codePoint);
  }

  /** Android gives the isolates no direction. */
  public static byte getDirectionality(int codePoint) {
    byte direction = Character.getDirectionality(codePoint);
    return direction > Character.DIRECTIONALITY_POP_DIRECTIONAL_FORMAT
        ? Character.DIRECTIONALITY_UNDEFINED
        : direction;
  }
}

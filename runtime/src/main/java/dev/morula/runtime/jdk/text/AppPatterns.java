package dev.morula.runtime.jdk.text;

import dev.morula.runtime.link.ServesApps;
import java.util.regex.Pattern;
import jdk.internal.misc.Unsafe;

/**
 * Android's regular expressions, which are ICU's: they know all of Unicode, and are stricter about
 * braces.
 */
@ServesApps({Pattern.class, String.class})
public final class AppPatterns {
  private AppPatterns() {}

  public static Pattern compile(String regex) {
    return compile(regex, 0);
  }

  public static Pattern compile(String regex, int flags) {
    if ((flags & (Pattern.UNICODE_CHARACTER_CLASS | Pattern.CANON_EQ)) != 0) {
      throw new IllegalArgumentException(
          "Unsupported flags: " + (flags & (Pattern.UNICODE_CHARACTER_CLASS | Pattern.CANON_EQ)));
    }
    boolean asIs = (flags & (Pattern.LITERAL | Pattern.COMMENTS)) != 0 || regex.contains("(?x");
    Pattern compiled =
        Pattern.compile(
            asIs ? regex : IcuSyntax.toJdk(regex), flags | Pattern.UNICODE_CHARACTER_CLASS);
    // It is compiled already, so these are only what it tells of itself.
    Unsafe unsafe = Unsafe.getUnsafe();
    unsafe.putReference(compiled, unsafe.objectFieldOffset(Pattern.class, "pattern"), regex);
    unsafe.putInt(compiled, unsafe.objectFieldOffset(Pattern.class, "flags"), flags);
    return compiled;
  }

  public static String replaceAll(String text, String regex, String replacement) {
    return compile(regex).matcher(text).replaceAll(replacement);
  }

  public static String replaceFirst(String text, String regex, String replacement) {
    return compile(regex).matcher(text).replaceFirst(replacement);
  }

  public static boolean matches(String regex, CharSequence text) {
    return compile(regex).matcher(text).matches();
  }

  public static boolean matches(String text, String regex) {
    return compile(regex).matcher(text).matches();
  }

  public static String[] split(String text, String regex) {
    return split(text, regex, 0);
  }

  public static String[] split(String text, String regex, int limit) {
    boolean oneCharacter = regex.length() == 1 && regex.charAt(0) != '}';
    return oneCharacter ? text.split(regex, limit) : compile(regex).split(text, limit);
  }
}

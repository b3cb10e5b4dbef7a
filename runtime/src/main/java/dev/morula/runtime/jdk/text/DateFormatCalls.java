package dev.morula.runtime.jdk.text;

import dev.morula.runtime.link.Serves;
import org.jspecify.annotations.Nullable;

@Serves(java.text.DateFormat.class)
public final class DateFormatCalls {
  private static volatile @Nullable Boolean is24Hour;

  private DateFormatCalls() {}

  public static void set24HourTimePref(@Nullable Boolean chosen) {
    is24Hour = chosen;
  }

  /** The user's choice, or null for the locale's. */
  static @Nullable Boolean is24Hour() {
    return is24Hour;
  }
}

package dev.morula.runtime.jdk;

import dev.morula.runtime.link.Serves;
import org.jspecify.annotations.Nullable;

@Serves(java.text.DateFormat.class)
public final class DateFormatCalls {
  private DateFormatCalls() {}

  /** The JDK's formats follow the locale alone. {@code android.text.format} reads the setting. */
  public static void set24HourTimePref(@Nullable Boolean is24Hour) {}
}

package dev.morula.runtime.log;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes this process's log records. */
public final class Logd {
  private Logd() {}

  /** Writes an event by name, in the form in which logcat shows it. */
  public static void event(String tag, @Nullable Object... values) {
    System.err.println(tag + ": " + Arrays.toString(values));
  }
}

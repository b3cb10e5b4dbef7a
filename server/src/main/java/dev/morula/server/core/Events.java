package dev.morula.server.core;

import org.jspecify.annotations.Nullable;

/** The event log, as {@code logcat -b events} shows it. */
public interface Events {
  /** Writes an event such as {@code am_proc_start: [0,1234,10001,com.example]}. */
  void write(String tag, @Nullable Object... values);

  /** The device's own log. */
  static Events log() {
    return dev.morula.runtime.log.Logd::event;
  }
}

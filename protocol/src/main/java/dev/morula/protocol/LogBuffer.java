package dev.morula.protocol;

/** Logd's buffers, in the order of Android's ids. */
public enum LogBuffer {
  MAIN,
  RADIO,
  EVENTS,
  SYSTEM,
  CRASH
}

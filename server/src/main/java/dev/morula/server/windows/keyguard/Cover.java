package dev.morula.server.windows.keyguard;

/** What lies between the activities and the user. */
public enum Cover {
  NONE,
  /** Only activities that show when locked can be seen. */
  KEYGUARD,
  SLEEP
}

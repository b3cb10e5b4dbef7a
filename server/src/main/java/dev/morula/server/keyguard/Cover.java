package dev.morula.server.keyguard;

/** What lies between the activities and the user. */
public enum Cover {
  NONE,
  /** Only activities that show when locked can be seen. */
  KEYGUARD,
  SLEEP
}

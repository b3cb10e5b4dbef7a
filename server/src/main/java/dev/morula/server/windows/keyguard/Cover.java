package dev.morula.server.windows.keyguard;

/** What lies between the activities and the user. */
public enum Cover {
  NONE,
  /** Only activities that show when locked can be seen. */
  KEYGUARD,
  SLEEP,
  /** The boot's first app is yet to come, and until then no activity runs. */
  BOOT
}

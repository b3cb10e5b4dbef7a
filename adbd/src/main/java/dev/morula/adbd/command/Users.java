package dev.morula.adbd.command;

import dev.morula.init.PropertyService;

/** Android's names for uids. */
final class Users {
  static final int SHELL = 2000;

  private static final int FIRST_APP = 10_000;
  private static final int PER_USER = 100_000;

  private Users() {}

  /** Who the shell is: root after {@code adb root}. */
  static int current(PropertyService properties) {
    return properties.get(SystemBin.ROOT_PROPERTY).equals("1") ? 0 : SHELL;
  }

  static String nameOf(int uid) {
    return switch (uid) {
      case 0 -> "root";
      case 1000 -> "system";
      case 1001 -> "radio";
      case SHELL -> "shell";
      default ->
          uid % PER_USER >= FIRST_APP
              ? "u" + uid / PER_USER + "_a" + (uid % PER_USER - FIRST_APP)
              : Integer.toString(uid);
    };
  }
}

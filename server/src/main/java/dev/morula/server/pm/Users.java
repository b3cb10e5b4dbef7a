package dev.morula.server.pm;

import android.os.UserHandle;

/** The device's users, of whom there is one. */
public final class Users {
  private Users() {}

  /** Checks the value of a shell command's {@code --user}. */
  public static void requireSystemUser(String argument) {
    int user = UserHandle.parseUserArg(argument);
    if (user != UserHandle.USER_SYSTEM
        && user != UserHandle.USER_CURRENT
        && user != UserHandle.USER_ALL) {
      throw new IllegalArgumentException("User " + argument + " does not exist");
    }
  }
}

package dev.morula.adbd.command;

import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.Command;
import dev.morula.init.PropertyService;
import dev.morula.protocol.Uids;

/** Android's names for uids. */
final class Users {

  private static final int FIRST_APP = 10_000;
  private static final int PER_USER = 100_000;

  private Users() {}

  /** Who the shell is: the app that runs it, or else root after {@code adb root}. */
  static int current(Call call, PropertyService properties) {
    return call.shell()
        .app()
        .orElse(properties.get(SystemBin.ROOT_PROPERTY).equals("1") ? Uids.ROOT : Uids.SHELL);
  }

  /** A command that is not an app's to run. */
  static Command privileged(Command command) {
    return call ->
        call.shell().app().isPresent() ? call.fail("Permission denied") : command.run(call);
  }

  static String nameOf(int uid) {
    return switch (uid) {
      case 0 -> "root";
      case 1000 -> "system";
      case 1001 -> "radio";
      case Uids.SHELL -> "shell";
      default ->
          uid % PER_USER >= FIRST_APP
              ? "u" + uid / PER_USER + "_a" + (uid % PER_USER - FIRST_APP)
              : Integer.toString(uid);
    };
  }
}

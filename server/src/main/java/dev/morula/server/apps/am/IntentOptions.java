package dev.morula.server.apps.am;

import android.content.Intent;
import dev.morula.server.core.StartHints;
import dev.morula.server.packages.state.Users;
import java.util.ArrayList;
import java.util.List;

/** The options that {@code am} takes among those of an intent. */
final class IntentOptions implements Intent.CommandOptionHandler {
  final List<String> receiverPermissions = new ArrayList<>();
  boolean waits = true;
  private final Users users;
  private String user;

  IntentOptions(Users users, String defaultUser) {
    this.users = users;
    user = defaultUser;
  }

  int userId() {
    return users.parse(user);
  }

  @Override
  public boolean handleOption(String option, android.os.ShellCommand line) {
    switch (option) {
      case "--user" -> user = line.getNextArgRequired();
      case "--receiver-permission" -> receiverPermissions.add(line.getNextArgRequired());
      case "--async" -> waits = false;
      // Android reads these for every command, and uses them only for an activity.
      case "-W", "-D", "-N", "-S" -> {}
      case "-R", "--display", "--windowingMode", "--activityType" -> line.getNextArgRequired();
      default -> {
        return StartHints.take(option, line);
      }
    }
    return true;
  }
}

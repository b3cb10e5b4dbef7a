package dev.morula.server.packages.user;

import dev.morula.server.core.CommandLine;
import dev.morula.server.core.ShellCommand;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** The commands of {@code am} on users. */
record UserShellCommands(UserRequests requests, PackageRegistry registry) implements ShellCommand {
  static final List<String> NAMES =
      List.of(
          "switch-user", "start-user", "stop-user", "is-user-stopped", "get-started-user-state");

  @Override
  public int run(CommandLine line) {
    String command = line.getNextArgRequired();
    PrintWriter out = line.getOutPrintWriter();
    // Every command here returns only when it is done, which is all that these options ask.
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      if (!Set.of("-w", "-f").contains(option)) {
        throw new IllegalArgumentException("Unknown option: " + option);
      }
    }
    int user = registry.users().parseOne(line.getNextArgRequired());
    switch (command) {
      case "switch-user", "start-user" -> {
        if (!requests.start(user, command.equals("switch-user"))) {
          throw new IllegalArgumentException("Failed to " + command.replace('-', ' ') + " " + user);
        }
        if (command.equals("start-user")) {
          out.println("Success: user started");
        }
      }
      case "stop-user" -> {
        CompletableFuture<Void> stopped = requests.stop(user);
        if (stopped == null) {
          throw new IllegalArgumentException(
              "Can't stop user " + user + ": it is the system user or the current one");
        }
        stopped.join();
      }
      case "is-user-stopped" -> out.println(!registry.users().running().contains(user));
      default ->
          out.println(
              registry.users().running().contains(user)
                  ? requests.stateOf(user)
                  : "User is not started: " + user);
    }
    return 0;
  }
}

package dev.morula.server.packages.user;

import android.app.ApplicationExitInfo;
import android.content.Context;
import android.content.pm.UserInfo;
import android.os.SystemProperties;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.StoppedPackage;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.Events;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.install.PackageInstaller;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Publishes the {@code user} service, and joins the user controller to the device. */
public final class UserManagerService extends SystemService {
  private final PackageRegistry registry;
  private final UserRecords records;
  private final UserController controller = new UserController(new ThisDevice(), Events.log());
  private final UserRequests requests;
  private final Broadcasts broadcasts;
  private final ProcessList processes;

  public UserManagerService(SystemContext system) {
    super(system);
    processes = getLocalService(ProcessList.class);
    broadcasts = getLocalService(Broadcasts.class);
    registry = getLocalService(PackageRegistry.class);
    records =
        new UserRecords(
            new StateFile(system.folder(), "users"),
            registry,
            SystemProperties.getBoolean("ro.fw.mu.headless_system_user", false));
    requests =
        new UserRequests(
            system.loop(),
            controller,
            records,
            getLocalService(PackageInstaller.class),
            broadcasts);
  }

  @Override
  public void onStart() {
    controller.addListener(
        new UserListener() {
          @Override
          public void switched(int from, int to) {
            UserInfo left = records.find(from);
            if (left != null && left.isEphemeral()) {
              system
                  .loop()
                  .post(
                      () -> {
                        var _ = requests.remove(from);
                      });
            }
          }
        });
    publishLocalService(UserController.class, controller);
    publishLocalService(UserRequests.class, requests);
    for (String command : List.of("list users", "create-user", "remove-user", "get-max-users")) {
      publishShellCommand("package " + command, line -> run(line.getNextArgRequired(), line));
    }
    for (String command : UserShellCommands.NAMES) {
      publishShellCommand("activity " + command, new UserShellCommands(requests, registry));
    }
    publishBinderService(Context.USER_SERVICE, new UserManagerFacade(records, requests));
    publishShellCommand("user", line -> run(line.getNextArgRequired(), line));
    publishDump(
        "user",
        (out, _) -> {
          out.println("Current user: " + registry.users().current() + "\n\nUsers:");
          records
              .all()
              .forEach(
                  user ->
                      out.println(
                          "  "
                              + user
                              + " serialNo="
                              + user.serialNumber
                              + "\n    Type: "
                              + user.userType
                              + "\n    State: "
                              + requests.stateOf(user.id)));
        });
  }

  private int run(String command, CommandLine line) throws IOException {
    PrintWriter out = line.getOutPrintWriter();
    switch (command) {
      case "list" -> {
        out.println("Users:");
        records
            .all()
            .forEach(
                user ->
                    out.println(
                        "\t"
                            + user
                            + (registry.users().running().contains(user.id) ? " running" : "")));
      }
      case "create-user" -> {
        int flags = 0;
        for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
          flags |=
              switch (option) {
                case "--guest" -> UserInfo.FLAG_GUEST;
                case "--ephemeral" -> UserInfo.FLAG_EPHEMERAL;
                default -> throw Unsupported.of("pm create-user " + option);
              };
        }
        out.println(
            "Success: created user id " + requests.create(line.getNextArgRequired(), flags).id);
      }
      case "remove-user" -> {
        String argument = line.getNextArgRequired();
        int user =
            registry
                .users()
                .parseOne(
                    Set.of("-w", "--wait").contains(argument)
                        ? line.getNextArgRequired()
                        : argument);
        CompletableFuture<Void> gone = requests.remove(user);
        if (gone == null) {
          throw new IllegalArgumentException(
              "couldn't remove user id "
                  + user
                  + ": it is the system, the main or the current user");
        }
        gone.join();
        out.println("Success: removed user");
      }
      case "get-max-users" -> out.println("Maximum supported users: " + UserRequests.MAX_USERS);
      case "is-headless-system-user-mode" -> out.println(records.headless());
      default -> throw Unsupported.of("cmd user " + command);
    }
    return 0;
  }

  private final class ThisDevice implements UserController.Device {
    @Override
    public void publish(Set<Integer> running, Set<Integer> locked, int current) {
      registry.setUsers(running, locked, current);
    }

    @Override
    public void send(Broadcast broadcast) {
      broadcasts.send(broadcast);
    }

    @Override
    public void killProcessesOf(int userId) {
      processes.forceStop(
          new StoppedPackage(null, userId), ApplicationExitInfo.REASON_USER_STOPPED, "finish user");
    }

    @Override
    public boolean markInitialized(int userId) {
      return records.addFlag(userId, UserInfo.FLAG_INITIALIZED);
    }
  }
}

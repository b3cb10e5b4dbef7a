package dev.morula.server.packages.role;

import static java.util.Objects.requireNonNullElse;

import android.content.Context;
import android.os.UserHandle;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.permission.RuntimePermissions;
import dev.morula.server.packages.state.PackageRegistry;

/** Publishes {@code role}, with its shell command. */
public final class RoleManagerService extends SystemService {
  private final PackageRegistry registry;
  private final Roles roles;

  public RoleManagerService(SystemContext system) {
    super(system);
    registry = getLocalService(PackageRegistry.class);
    roles =
        new Roles(
            registry,
            getLocalService(RuntimePermissions.class),
            new StateFile(system.folder(), "roles"));
  }

  @Override
  public void onStart() {
    registry.addListener(
        change -> {
          if (change.erasesData()) {
            roles.forget(change.packageName(), UserHandle.getUserId(change.uid()));
          }
        });
    publishBinderService(Context.ROLE_SERVICE, new RoleFacade(roles, registry));
    publishShellCommand("role", this::run);
    publishDump(
        "role",
        (out, _) ->
            Role.ALL.forEach(
                role ->
                    out.println(
                        role.name()
                            + ": "
                            + requireNonNullElse(
                                roles.holder(role.name(), registry.users().current()), "none"))));
  }

  private int run(CommandLine line) {
    String verb = line.getNextArgRequired();
    int user =
        "--user".equals(line.getNextOption())
            ? registry.users().parseOne(line.getNextArgRequired())
            : UserHandle.USER_SYSTEM;
    String role = line.getNextArgRequired();
    if (Role.named(role).isEmpty()) {
      throw new IllegalArgumentException("Unknown role: " + role);
    }
    switch (verb) {
      case "get-role-holders" ->
          line.getOutPrintWriter().println(requireNonNullElse(roles.holder(role, user), ""));
      case "add-role-holder" -> {
        String packageName = line.getNextArgRequired();
        if (!roles.give(role, packageName, user)) {
          throw new IllegalArgumentException(packageName + " does not qualify for " + role);
        }
      }
      case "remove-role-holder" -> {
        if (line.getNextArgRequired().equals(roles.holder(role, user))) {
          roles.give(role, null, user);
        }
      }
      case "clear-role-holders" -> roles.give(role, null, user);
      default -> throw Unsupported.of("cmd role " + verb);
    }
    return 0;
  }
}

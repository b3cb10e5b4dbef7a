package dev.morula.server.packages.pm;

import static java.util.Objects.requireNonNullElse;

import android.content.ComponentName;
import android.content.pm.PackageManager;
import android.os.SystemProperties;
import dev.morula.protocol.launch.JvmOptions;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.ShellCommand;
import dev.morula.server.packages.install.InstallCommands;
import dev.morula.server.packages.install.PackageInstaller;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.parsing.SystemFeatures;
import dev.morula.server.packages.state.InstalledPackage;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.packages.state.UserState;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code cmd package}, which {@code pm} calls. The user manager serves the commands on users. */
final class PackageShellCommand implements ShellCommand {
  private static final String USAGE =
      """
      Package manager (package) commands. Most take --user USER.
        install [-rRdtg] [-i INSTALLER] [--force-queryable] [-S BYTES] [PATH...|-]
        install-create [-rRdtg] [-p PACKAGE]
        install-write [-S BYTES] SESSION NAME [PATH|-]
        install-commit|install-abandon SESSION
        uninstall [-k] PACKAGE
        install-existing|clear|path|dump PACKAGE
        compile [-f] -m FILTER|--reset PACKAGE
        list packages [-f] [-d] [-e] [-s] [-3] [-i] [-u] [-U] [--show-versioncode] [FILTER]
        list features|libraries|instrumentation|permissions|users
        resolve-activity|query-activities|query-receivers|query-services [--brief] [--components] INTENT
        enable|disable|disable-user|default-state PACKAGE_OR_COMPONENT
        set-home-activity PACKAGE_OR_COMPONENT
        grant|revoke PACKAGE PERMISSION
        grant|revoke --all-permissions [PACKAGE]
        set-permission-flags|clear-permission-flags PACKAGE PERMISSION user-set|user-fixed...
        create-user [--guest] [--ephemeral] NAME
        remove-user USER
        get-max-users
        has-feature FEATURE""";

  private static final String ALL_PERMISSIONS = "--all-permissions";

  /** What a command acts on. */
  private record Target(String name, int userId, Map<String, String> options) {}

  private final PackageRegistry registry;
  private final PackageInstaller installer;
  private final InstallCommands installs;
  private final DevicePaths paths;

  PackageShellCommand(PackageRegistry registry, PackageInstaller installer, DevicePaths paths) {
    this.registry = registry;
    this.installer = installer;
    this.paths = paths;

    installs = new InstallCommands(paths.device(), installer, registry);
  }

  @Override
  public int run(CommandLine line) throws Exception {
    PrintWriter out = line.getOutPrintWriter();
    var queries = new QueryCommands(registry.snapshot(), paths, line);
    String command = requireNonNullElse(line.getNextArg(), "help");
    return switch (command) {
      case "install" -> installs.install(line);
      case "install-create" -> installs.create(line);
      case "install-write" -> installs.write(line);
      case "install-commit" -> installs.commit(line);
      case "install-abandon", "install-destroy" -> installs.abandon(line);
      case "install-existing" ->
          installExisting(
              target(line, "current", "--full", "--wait", "--restrict-permissions"), out);
      case "uninstall" -> {
        Target target = target(line, "all", "-k", "--versionCode");
        yield report(
            hasVersion(target)
                && installer.uninstall(
                    target.name(), target.userId(), target.options().containsKey("-k")),
            out,
            "Failure [DELETE_FAILED_INTERNAL_ERROR]");
      }
      case "clear" -> {
        Target target = target(line, "0", "--cache-only");
        yield report(
            target.options().containsKey("--cache-only")
                ? installer.clearCaches(target.name(), target.userId())
                : installer.clearData(target.name(), target.userId()),
            out,
            "Failed");
      }
      case "path" -> {
        Target target = target(line, "0");
        yield queries.path(target.name(), target.userId());
      }
      case "dump" -> {
        new PackageDump(registry, paths).dump(out, List.of(line.getNextArgRequired()));
        yield 0;
      }
      case "compile" -> compile(line);
      case "list" -> queries.list();
      case "resolve-activity" -> queries.resolveActivity();
      case "query-activities" -> queries.query(ComponentKind.ACTIVITY, "activities", "Activity");
      case "query-receivers" -> queries.query(ComponentKind.RECEIVER, "receivers", "Receiver");
      case "query-services" -> queries.query(ComponentKind.SERVICE, "services", "Service");
      case "enable" -> setEnabled(line, PackageManager.COMPONENT_ENABLED_STATE_ENABLED, "enabled");
      case "disable" ->
          setEnabled(line, PackageManager.COMPONENT_ENABLED_STATE_DISABLED, "disabled");
      case "disable-user" ->
          setEnabled(line, PackageManager.COMPONENT_ENABLED_STATE_DISABLED_USER, "disabled-user");
      case "default-state" ->
          setEnabled(line, PackageManager.COMPONENT_ENABLED_STATE_DEFAULT, "default");
      case "set-home-activity" -> setHome(target(line, "0"), out);
      case "grant", "revoke" -> setGranted(line, command.equals("grant"));
      case "set-permission-flags" -> changePermissionFlags(line, ~0);
      case "clear-permission-flags" -> changePermissionFlags(line, 0);
      case "get-app-links", "verify-app-links", "reset-app-links" ->
          new AppLinkCommands(registry, line, true).run(command);
      case "set-app-links", "set-app-links-user-selection", "set-app-links-allowed" ->
          new AppLinkCommands(registry, line, false).run(command);
      case "has-feature" -> {
        boolean present = SystemFeatures.NAMES.contains(line.getNextArgRequired());
        out.println(present);
        yield present ? 0 : 1;
      }
      case "help", "-h" -> {
        out.println(USAGE);
        out.print(AppLinkCommands.USAGE);
        yield 0;
      }
      default -> throw Unsupported.of("cmd package " + command);
    };
  }

  /** A filter that has ART compile ahead gives the app's next processes the optimising compiler. */
  private int compile(CommandLine line) {
    String filter = "verify";
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      switch (option) {
        case "-m" -> filter = line.getNextArgRequired();
        case "-f", "--reset", "--full" -> {}
        default -> throw Unsupported.of("cmd package compile " + option);
      }
    }
    String name = line.getNextArgRequired();
    if (!filter.matches("verify|(space|speed|everything)(-profile)?")) {
      throw new IllegalArgumentException("Invalid compiler filter '" + filter + "'");
    } else if (registry.snapshot().applicationInfo(name, 0) == null) {
      throw new IllegalArgumentException("Package not found: " + name);
    }
    SystemProperties.set(JvmOptions.OPTIMIZED + name, filter.equals("verify") ? "" : "1");
    line.getOutPrintWriter().println("Success");
    return 0;
  }

  private int installExisting(Target target, PrintWriter out) throws IOException {
    for (int user : registry.users().matching(target.userId())) {
      if (!installer.installExisting(target.name(), user)) {
        throw new IllegalArgumentException("Package " + target.name() + " doesn't exist");
      }
      out.println("Package " + target.name() + " installed for user: " + user);
    }
    return 0;
  }

  private int setHome(Target target, PrintWriter out) {
    ComponentName home = ComponentName.unflattenFromString(target.name());
    if (home == null) {
      home =
          registry.snapshot(target.userId()).resolver().homes().stream()
              .map(match -> match.activityInfo.getComponentName())
              .filter(name -> name.getPackageName().equals(target.name()))
              .findFirst()
              .orElseThrow(
                  () -> new IllegalArgumentException(target.name() + " has no Home activity"));
    }
    registry.setHome(home, target.userId());
    out.println("Success");
    return 0;
  }

  private int setEnabled(CommandLine line, int state, String stateName) {
    Target target = target(line, "0");
    ComponentName component = ComponentName.unflattenFromString(target.name());
    if (component == null) {
      registry.setEnabledState(target.name(), target.userId(), UserState.APPLICATION, state, true);
    } else {
      registry.setEnabledState(
          component.getPackageName(), target.userId(), component.getClassName(), state, true);
    }
    line.getOutPrintWriter()
        .println(
            (component == null
                    ? "Package " + target.name()
                    : "Component " + component.toShortString())
                + " new state: "
                + stateName);
    return 0;
  }

  private int setGranted(CommandLine line, boolean granted) {
    Target target = target(line, "0", ALL_PERMISSIONS);
    if (!target.options().containsKey(ALL_PERMISSIONS)) {
      registry.setGranted(target.name(), target.userId(), line.getNextArgRequired(), granted);
      return 0;
    }
    Packages packages = registry.snapshot(target.userId());
    for (InstalledPackage each :
        target.name().isEmpty() ? packages.all() : List.of(packages.get(target.name()))) {
      if (!target.name().isEmpty() || !each.isSystem()) {
        each.apk().manifest().getRequestedPermissions().stream()
            .filter(packages.permissions()::isRuntime)
            .forEach(name -> registry.setGranted(each.name(), target.userId(), name, granted));
      }
    }
    return 0;
  }

  private boolean hasVersion(Target target) {
    String version = target.options().get("--versionCode");
    InstalledPackage installed = registry.catalog().find(target.name());
    return version == null
        || (installed != null
            && installed.apk().manifest().getLongVersionCode() == Long.parseLong(version));
  }

  private Target target(CommandLine line, String defaultUser, String... known) {
    Map<String, String> options = new HashMap<>();
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      if (!option.equals("--user") && !List.of(known).contains(option)) {
        throw new IllegalArgumentException("Unknown option: " + option);
      }
      options.put(option, option.matches("--user|--versionCode") ? line.getNextArgRequired() : "");
    }
    return new Target(
        options.containsKey(ALL_PERMISSIONS)
            ? requireNonNullElse(line.getNextArg(), "")
            : line.getNextArgRequired(),
        registry.users().parse(options.getOrDefault("--user", defaultUser)),
        options);
  }

  private static int report(boolean succeeded, PrintWriter out, String failure) {
    out.println(succeeded ? "Success" : failure);
    return succeeded ? 0 : 1;
  }

  private int changePermissionFlags(CommandLine line, int values) {
    Target target = target(line, "0");
    String permission = line.getNextArgRequired();
    if (!registry.snapshot().requests(target.name(), permission)) {
      throw new IllegalArgumentException(target.name() + " does not request " + permission);
    }
    int named = 0;
    for (String flag = line.getNextArgRequired(); flag != null; flag = line.getNextArg()) {
      named |=
          switch (flag) {
            case "user-set" -> PackageManager.FLAG_PERMISSION_USER_SET;
            case "user-fixed" -> PackageManager.FLAG_PERMISSION_USER_FIXED;
            default -> throw Unsupported.of("the permission flag " + flag);
          };
    }
    int mask = named;
    registry.edit(
        target.name(),
        target.userId(),
        state -> state.withPermissionFlags(permission, mask, values));
    return 0;
  }
}

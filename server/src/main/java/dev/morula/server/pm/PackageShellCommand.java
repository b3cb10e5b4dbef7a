package dev.morula.server.pm;

import static java.util.Objects.requireNonNullElse;

import android.content.ComponentName;
import android.content.pm.PackageManager;
import dev.morula.protocol.DeviceFolder;
import dev.morula.protocol.ImageFolder;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.ShellCommand;
import java.io.PrintWriter;

/** {@code cmd package}, which {@code pm} calls. */
final class PackageShellCommand implements ShellCommand {
  private static final String USAGE =
      """
      Package manager (package) commands:
        install [-rRdtg] [-S BYTES] [PATH...|-]
        install-create [-rRdtg]
        install-write [-S BYTES] SESSION NAME [PATH|-]
        install-commit|install-abandon SESSION
        uninstall|clear|path PACKAGE
        list packages [-f] [-d] [-e] [-s] [-3] [-U] [--show-versioncode] [FILTER]
        list features|libraries|instrumentation
        resolve-activity|query-activities|query-receivers|query-services [--brief] [--components] INTENT
        enable|disable|disable-user|default-state PACKAGE_OR_COMPONENT
        grant|revoke PACKAGE PERMISSION
        has-feature FEATURE""";

  private final PackageRegistry registry;
  private final PackageInstaller installer;
  private final InstallCommands installs;
  private final DeviceFolder device;
  private final ImageFolder image;

  PackageShellCommand(
      PackageRegistry registry,
      PackageInstaller installer,
      DeviceFolder device,
      ImageFolder image) {
    this.registry = registry;
    this.installer = installer;
    this.device = device;
    this.image = image;
    installs = new InstallCommands(device, installer);
  }

  @Override
  public int run(CommandLine line) throws Exception {
    PrintWriter out = line.getOutPrintWriter();
    var queries = new QueryCommands(registry.snapshot(), new DevicePaths(device, image), line);
    String command = requireNonNullElse(line.getNextArg(), "help");
    return switch (command) {
      case "install" -> installs.install(line);
      case "install-create" -> installs.create(line);
      case "install-write" -> installs.write(line);
      case "install-commit" -> installs.commit(line);
      case "install-abandon", "install-destroy" -> installs.abandon(line);
      case "uninstall" ->
          report(installer.uninstall(target(line)), out, "Failure [DELETE_FAILED_INTERNAL_ERROR]");
      case "clear" -> report(installer.clearData(target(line)), out, "Failed");
      case "path" -> queries.path(target(line));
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
      case "grant", "revoke" -> {
        registry.setGranted(target(line), line.getNextArgRequired(), command.equals("grant"));
        yield 0;
      }
      case "has-feature" -> {
        boolean present = SystemFeatures.NAMES.contains(line.getNextArgRequired());
        out.println(present);
        yield present ? 0 : 1;
      }
      case "help", "-h" -> {
        out.println(USAGE);
        yield 0;
      }
      default -> throw Unsupported.of("cmd package " + command);
    };
  }

  private int setEnabled(CommandLine line, int state, String stateName) {
    String target = target(line);
    ComponentName component = ComponentName.unflattenFromString(target);
    if (component == null) {
      registry.setEnabledState(target, PackageSetting.APPLICATION, state, true);
    } else {
      registry.setEnabledState(component.getPackageName(), component.getClassName(), state, true);
    }
    line.getOutPrintWriter()
        .println(
            (component == null ? "Package " + target : "Component " + component.toShortString())
                + " new state: "
                + stateName);
    return 0;
  }

  private static String target(CommandLine line) {
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      if (!option.equals("--user")) {
        throw new IllegalArgumentException("Unknown option: " + option);
      }
      Users.requireSystemUser(line.getNextArgRequired());
    }
    return line.getNextArgRequired();
  }

  private static int report(boolean succeeded, PrintWriter out, String failure) {
    out.println(succeeded ? "Success" : failure);
    return succeeded ? 0 : 1;
  }
}

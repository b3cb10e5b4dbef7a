package dev.morula.server.packages.pm;

import static java.util.Objects.requireNonNullElse;

import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.pm.PermissionInfo;
import android.content.pm.ResolveInfo;
import android.os.UserHandle;
import android.util.PrintWriterPrinter;
import com.android.internal.pm.parsing.pkg.PackageImpl;
import com.android.internal.pm.pkg.component.ParsedInstrumentation;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.parsing.SharedLibraries;
import dev.morula.server.packages.parsing.SystemFeatures;
import dev.morula.server.packages.permission.PermissionGroupIndex;
import dev.morula.server.packages.state.InstalledPackage;
import dev.morula.server.packages.state.Packages;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The commands of {@code cmd package} that only read. One instance serves one command line. */
final class QueryCommands implements Intent.CommandOptionHandler {
  private Packages packages;
  private final DevicePaths paths;
  private final CommandLine line;
  private final PrintWriter out;
  private final Set<String> options = new HashSet<>();
  private int queryFlags;

  QueryCommands(Packages packages, DevicePaths paths, CommandLine line) {
    this.packages = packages;
    this.paths = paths;
    this.line = line;
    out = line.getOutPrintWriter();
  }

  int path(String packageName, int userId) {
    InstalledPackage installed = packages.of(userId).find(packageName);
    if (installed == null) {
      return 1;
    }
    out.println("package:" + paths.of(installed.apk().manifest().getBaseApkPath()));
    for (String split : installed.apk().manifest().getSplitCodePaths()) {
      out.println("package:" + paths.of(split));
    }
    return 0;
  }

  int list() {
    String type = line.getNextArgRequired();
    switch (type) {
      case "package", "packages" -> listPackages();
      case "features" -> SystemFeatures.NAMES.forEach(name -> out.println("feature:" + name));
      case "libraries" -> SharedLibraries.NAMES.forEach(name -> out.println("library:" + name));
      case "permissions" -> listPermissions();
      case "permission-groups" -> groups().forEach(name -> out.println("permission group:" + name));
      case "instrumentation" -> listInstrumentation();
      default -> throw Unsupported.of("cmd package list " + type);
    }
    return 0;
  }

  private List<String> groups() {
    return new PermissionGroupIndex(packages.catalog())
        .groups()
        .map(group -> group.name)
        .sorted()
        .toList();
  }

  private void takeOptions(String... known) {
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      if (!List.of(known).contains(option)) {
        throw new IllegalArgumentException("Unknown option: " + option);
      }
      options.add(option);
    }
  }

  private void listPermissions() {
    takeOptions("-d", "-f", "-g", "-s", "-u");
    int most =
        options.contains("-d") || options.contains("-u")
            ? PermissionInfo.PROTECTION_DANGEROUS
            : Integer.MAX_VALUE;
    int least = options.contains("-d") ? PermissionInfo.PROTECTION_DANGEROUS : 0;
    List<PermissionInfo> chosen =
        new PermissionGroupIndex(packages.catalog())
            .permissions()
            .filter(info -> info.getProtection() >= least && info.getProtection() <= most)
            .sorted(Comparator.comparing(info -> info.name))
            .toList();
    if (!options.contains("-g") && !options.contains("-s")) {
      chosen.forEach(info -> printPermission(info, ""));
      return;
    }
    List<String> groups = groups();
    for (String group : groups) {
      out.println("group:" + group);
      chosen.stream()
          .filter(info -> group.equals(info.group))
          .forEach(info -> printPermission(info, "  "));
      out.println();
    }
    out.println("ungrouped:");
    chosen.stream()
        .filter(info -> !groups.contains(String.valueOf(info.group)))
        .forEach(info -> printPermission(info, "  "));
  }

  private void printPermission(PermissionInfo info, String indent) {
    boolean full = options.contains("-f");
    out.println(indent + (full ? "+ " : "") + "permission:" + info.name);
    if (full) {
      out.println(indent + "  package:" + info.packageName);
      out.println(
          indent + "  protectionLevel:" + PermissionInfo.protectionToString(info.protectionLevel));
    }
  }

  private void listPackages() {
    int uid = -1;
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      switch (option) {
        case "--user" -> selectUser(line.getNextArgRequired());
        case "--uid" -> uid = Integer.parseInt(line.getNextArgRequired());
        case "-f",
            "-a",
            "-u",
            "-d",
            "-e",
            "-s",
            "-3",
            "-i",
            "-U",
            "-l",
            "-q",
            "--show-versioncode",
            "--show-stopped",
            "--apex-only",
            "--factory-only",
            "--match-libraries" ->
            options.add(option);
        default -> throw new IllegalArgumentException("Unknown option: " + option);
      }
    }
    String filter = requireNonNullElse(line.getNextArg(), "");
    for (InstalledPackage installed :
        packages
            .matching(options.contains("-u") ? PackageManager.MATCH_UNINSTALLED_PACKAGES : 0)
            .toList()) {
      // No package here is an APEX or in quarantine.
      if (!installed.name().contains(filter)
          || (uid >= 0 && installed.uid() != uid)
          || options.contains("--apex-only")
          || options.contains("-q")
          || (options.contains("--factory-only") && !installed.isSystem())
          || options.contains(installed.isEnabled() ? "-d" : "-e")
          || options.contains(installed.isSystem() ? "-3" : "-s")) {
        continue;
      }
      PackageImpl manifest = installed.apk().manifest();
      out.println(
          "package:"
              + (options.contains("-f") ? paths.of(manifest.getBaseApkPath()) + "=" : "")
              + installed.name()
              + (options.contains("--show-versioncode")
                  ? " versionCode:" + manifest.getLongVersionCode()
                  : "")
              + (options.contains("--show-stopped")
                  ? " stopped=" + installed.state().stopped()
                  : "")
              + (options.contains("-i") ? "  installer=" + installed.setting().installerName() : "")
              + (options.contains("-U") ? " uid:" + installed.uid() : ""));
    }
  }

  private void listInstrumentation() {
    takeOptions("-f");
    String target = line.getNextArg();
    for (InstalledPackage installed : packages.all()) {
      for (ParsedInstrumentation declared : installed.apk().manifest().getInstrumentations()) {
        if (target == null || target.equals(declared.getTargetPackage())) {
          out.println(
              "instrumentation:"
                  + (options.contains("-f")
                      ? paths.of(installed.apk().manifest().getBaseApkPath()) + "="
                      : "")
                  + declared.getComponentName().flattenToShortString()
                  + " (target="
                  + declared.getTargetPackage()
                  + ")");
        }
      }
    }
  }

  int resolveActivity() throws URISyntaxException {
    Intent intent = Intent.parseCommandArgs(line, this);
    ResolveInfo best = packages.resolver().resolveActivity(intent, intent.getType(), queryFlags);
    if (best == null) {
      out.println("No activity found");
    } else {
      print(best, "");
    }
    return 0;
  }

  int query(ComponentKind kind, String plural, String heading) throws URISyntaxException {
    Intent intent = Intent.parseCommandArgs(line, this);
    List<ResolveInfo> matches =
        packages.resolver().query(kind, intent, intent.getType(), queryFlags);
    if (matches.isEmpty()) {
      out.println("No " + plural + " found");
    } else if (options.contains("--components")) {
      matches.forEach(match -> print(match, ""));
    } else {
      out.println(matches.size() + " " + plural + " found:");
      for (int i = 0; i < matches.size(); i++) {
        out.println("  " + heading + " #" + i + ":");
        print(matches.get(i), "    ");
      }
    }
    return 0;
  }

  @Override
  public boolean handleOption(String option, android.os.ShellCommand command) {
    switch (option) {
      case "--user" -> selectUser(command.getNextArgRequired());
      case "--query-flags" -> queryFlags = Integer.decode(command.getNextArgRequired());
      case "--brief", "--components" -> options.add(option);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void print(ResolveInfo match, String indent) {
    if (options.isEmpty()) {
      match.dump(new PrintWriterPrinter(out), indent);
      return;
    }
    if (!options.contains("--components")) {
      out.printf(
          "%spriority=%d preferredOrder=%d match=0x%x specificIndex=%d isDefault=%b%n",
          indent,
          match.priority,
          match.preferredOrder,
          match.match,
          match.specificIndex,
          match.isDefault);
    }
    out.println(indent + match.getComponentInfo().getComponentName().flattenToShortString());
  }

  private void selectUser(String argument) {
    packages = packages.of(Math.max(packages.users().parse(argument), UserHandle.USER_SYSTEM));
  }
}

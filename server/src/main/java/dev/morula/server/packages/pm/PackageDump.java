package dev.morula.server.packages.pm;

import android.content.IntentFilter;
import android.content.pm.PackageManager;
import android.os.UserHandle;
import android.util.PrintWriterPrinter;
import com.android.internal.pm.parsing.pkg.PackageImpl;
import com.android.internal.pm.pkg.component.ParsedIntentInfo;
import dev.morula.server.core.Dump;
import dev.morula.server.packages.parsing.Component;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.InstalledPackage;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.PackageSetting;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.packages.state.Permissions;
import dev.morula.server.packages.state.UserState;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code dumpsys package [PACKAGE]}. */
record PackageDump(PackageRegistry registry, DevicePaths paths) implements Dump {
  @Override
  public void dump(PrintWriter out, List<String> args) {
    Packages packages = registry.snapshot();
    String name = args.isEmpty() || args.getFirst().equals("packages") ? null : args.getFirst();
    List<InstalledPackage> chosen =
        packages
            .matching(PackageManager.MATCH_KNOWN_PACKAGES)
            .filter(p -> name == null || name.equals(p.name()))
            .toList();
    if (chosen.isEmpty()) {
      out.println("Unable to find package: " + name);
      return;
    }
    dumpFilters(out, "Activity", ComponentKind.ACTIVITY, chosen);
    dumpFilters(out, "Receiver", ComponentKind.RECEIVER, chosen);
    dumpFilters(out, "Service", ComponentKind.SERVICE, chosen);
    out.println("Packages:");
    chosen.forEach(installed -> dumpPackage(out, packages.permissions(), installed));
  }

  private static void dumpFilters(
      PrintWriter out, String title, ComponentKind kind, List<InstalledPackage> packages) {
    Map<String, StringWriter> byAction = new TreeMap<>();
    for (InstalledPackage installed : packages) {
      for (Component component : installed.apk().components(kind)) {
        for (ParsedIntentInfo declared : component.declared().getIntents()) {
          IntentFilter filter = declared.getIntentFilter();
          for (int i = 0;
              i < filter.countActions() && filter.countDataSchemes() + filter.countDataTypes() == 0;
              i++) {
            var entry =
                new PrintWriter(
                    byAction.computeIfAbsent(filter.getAction(i), action -> new StringWriter()));
            entry.printf(
                "        %x %s filter %x%n",
                System.identityHashCode(component),
                component.declared().getComponentName().flattenToShortString(),
                System.identityHashCode(filter));
            filter.dump(new PrintWriterPrinter(entry), "          ");
          }
        }
      }
    }
    if (!byAction.isEmpty()) {
      out.println(title + " Resolver Table:\n  Non-Data Actions:");
      byAction.forEach((action, entries) -> out.print("      " + action + ":\n" + entries));
      out.println();
    }
  }

  private void dumpPackage(PrintWriter out, Permissions permissions, InstalledPackage installed) {
    PackageImpl manifest = installed.apk().manifest();
    PackageSetting setting = installed.setting();
    out.printf("  Package [%s] (%x):%n", installed.name(), System.identityHashCode(manifest));
    out.println("    appId=" + installed.uid());
    out.println("    codePath=" + paths.of(manifest.getPath()));
    out.printf(
        "    versionCode=%d minSdk=%d targetSdk=%d%n",
        manifest.getLongVersionCode(), manifest.getMinSdkVersion(), manifest.getTargetSdkVersion());
    out.println("    versionName=" + manifest.getVersionName());
    out.println(
        "    splits="
            + Stream.concat(Stream.of("base"), Stream.of(manifest.getSplitNames())).toList());
    out.println("    installerPackageName=" + setting.installerName());
    String flags =
        "[ "
            + (installed.isSystem() ? "SYSTEM " : "")
            + (manifest.isDebuggable() ? "DEBUGGABLE " : "")
            + (manifest.isDeclaredHavingCode() ? "HAS_CODE " : "")
            + (manifest.isTestOnly() ? "TEST_ONLY " : "")
            + "]";
    out.println("    flags=" + flags);
    out.println("    pkgFlags=" + flags);
    out.println("    lastUpdateTime=" + date(setting.lastUpdateTime()));
    List<String> requested = manifest.getRequestedPermissions().stream().sorted().toList();
    Predicate<String> granted = name -> permissions.isGranted(name, installed.uid());
    section(out, "    ", "requested permissions", requested.stream());
    section(
        out,
        "    ",
        "install permissions",
        requested.stream()
            .filter(name -> !permissions.isRuntime(name))
            .filter(granted)
            .map(name -> name + ": granted=true"));
    for (int user : new TreeSet<>(setting.users().keySet())) {
      UserState state = setting.stateOf(user);
      out.printf(
          "    User %d: installed=%b hidden=false suspended=false stopped=%b enabled=%d instant=false%n",
          user, state.installed(), state.stopped(), state.enabledState(UserState.APPLICATION));
      out.println("      dataDir=/data/user/" + user + "/" + installed.name());
      out.println("      firstInstallTime=" + date(setting.firstInstallTime()));
      int uid = UserHandle.getUid(user, setting.appId());
      section(
          out,
          "      ",
          "runtime permissions",
          requested.stream()
              .filter(permissions::isRuntime)
              .map(name -> name + ": granted=" + permissions.isGranted(name, uid) + ", flags=[ ]"));
      section(
          out,
          "      ",
          "disabledComponents",
          componentsIn(state, PackageManager.COMPONENT_ENABLED_STATE_DISABLED));
      section(
          out,
          "      ",
          "enabledComponents",
          componentsIn(state, PackageManager.COMPONENT_ENABLED_STATE_ENABLED));
      section(
          out,
          "      ",
          "preferred activities",
          state.preferred().stream().map(choice -> choice.className() + " " + choice.filterXml()));
    }
  }

  private static Stream<String> componentsIn(UserState user, int state) {
    return user.enabledStates().keySet().stream()
        .filter(name -> !name.equals(UserState.APPLICATION) && user.enabledState(name) == state)
        .sorted();
  }

  private static void section(
      PrintWriter out, String indent, String title, Stream<String> entries) {
    String body = entries.map(entry -> indent + "  " + entry + "\n").collect(Collectors.joining());
    if (!body.isEmpty()) {
      out.print(indent + title + ":\n" + body);
    }
  }

  private static String date(long millis) {
    return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss")
        .format(Instant.ofEpochMilli(millis).atZone(ZoneId.systemDefault()));
  }
}

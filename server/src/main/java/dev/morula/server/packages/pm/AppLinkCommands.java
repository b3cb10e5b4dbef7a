package dev.morula.server.packages.pm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import android.util.Slog;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.packages.state.AppLinks;
import dev.morula.server.packages.state.InstalledPackage;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.json.JSONException;

/** The commands of {@code pm} on verified app links. */
final class AppLinkCommands {
  static final String USAGE =
      """
        get-app-links|verify-app-links|reset-app-links [PACKAGE]
        set-app-links --package PACKAGE STATE HOST...|all
        set-app-links-user-selection --package PACKAGE true|false HOST...|all
        set-app-links-allowed --package PACKAGE true|false
      """;

  private static final List<String> STATES =
      List.of("none", AppLinks.VERIFIED, AppLinks.APPROVED, "denied");

  /** What Android's verifier reports for a host that does not name the app, or does not answer. */
  private static final String FAILED = "1024";

  private final PackageRegistry registry;
  private final CommandLine line;
  private final int user;
  private final List<InstalledPackage> targets;

  AppLinkCommands(PackageRegistry registry, CommandLine line, boolean endsWithPackage) {
    this.registry = registry;
    this.line = line;
    String name = null;
    String userName = "current";
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      switch (option) {
        case "--user" ->
            userName = line.getNextArgRequired().replaceFirst("^(cur|all)$", "current");
        case "--package" -> name = line.getNextArgRequired();
        case "--re-verify" -> {}
        default -> throw new IllegalArgumentException("Unknown option: " + option);
      }
    }
    user = registry.users().parseOne(userName);
    name = endsWithPackage ? requireNonNullElse(line.getNextArg(), "all") : name;
    if (name == null) {
      throw new IllegalArgumentException("no package specified");
    }
    Packages packages = registry.snapshot(user);
    targets = name.equals("all") ? List.copyOf(packages.all()) : List.of(packages.get(name));
  }

  int run(String command) {
    switch (command) {
      case "get-app-links" -> targets.forEach(this::print);
      case "verify-app-links" ->
          targets.forEach(app -> settle(app, List.of("all"), host -> verify(app, host)));
      case "reset-app-links" -> targets.forEach(app -> edit(app, _ -> AppLinks.UNASKED));
      case "set-app-links" -> {
        String state = stateNamed(line.getNextArgRequired());
        List<String> hosts = hostArguments();
        targets.forEach(app -> settle(app, hosts, _ -> state));
      }
      case "set-app-links-user-selection" -> {
        boolean chosen = Boolean.parseBoolean(line.getNextArgRequired());
        List<String> hosts = hostArguments();
        targets.forEach(app -> select(app, hosts, chosen));
      }
      case "set-app-links-allowed" -> {
        boolean allowed = Boolean.parseBoolean(line.getNextArgRequired());
        targets.forEach(
            app -> edit(app, old -> new AppLinks(old.verified(), old.selected(), allowed)));
      }
      default -> throw Unsupported.of("cmd package " + command);
    }
    return 0;
  }

  private void print(InstalledPackage app) {
    PrintWriter out = line.getOutPrintWriter();
    List<String> hosts = toVerify(app);
    if (!hosts.isEmpty()) {
      out.printf(
          "  %s:%n    ID: %s%n    Signatures: %s%n    Domain verification state:%n",
          app.name(),
          UUID.nameUUIDFromBytes(app.name().getBytes(UTF_8)),
          AssetLinks.fingerprintsOf(app));
      hosts.forEach(
          host -> out.println("      " + host + ": " + app.state().links().stateOf(host)));
    }
  }

  private String verify(InstalledPackage app, String host) {
    try {
      if (AssetLinks.name(AssetLinks.fetch(host), app.name(), AssetLinks.fingerprintsOf(app))) {
        return AppLinks.VERIFIED;
      }
      Slog.w("DomainVerification", host + " does not name " + app.name() + " with its certificate");
    } catch (IOException | JSONException e) {
      Slog.w("DomainVerification", "Cannot verify " + host + ": " + e);
    }
    return FAILED;
  }

  private void settle(InstalledPackage app, List<String> named, UnaryOperator<String> stateOf) {
    Map<String, String> states = new HashMap<>(app.state().links().verified());
    among(toVerify(app), named).forEach(host -> states.put(host, stateOf.apply(host)));
    edit(app, old -> new AppLinks(states, old.selected(), old.allowed()));
  }

  private void select(InstalledPackage app, List<String> named, boolean chosen) {
    Set<String> selected = new HashSet<>(app.state().links().selected());
    among(List.copyOf(AppLinks.hostsOf(app).keySet()), named)
        .forEach(chosen ? selected::add : selected::remove);
    edit(app, old -> new AppLinks(old.verified(), selected, old.allowed()));
  }

  private void edit(InstalledPackage app, UnaryOperator<AppLinks> change) {
    registry.edit(app.name(), user, state -> state.withLinks(change.apply(state.links())));
  }

  private static List<String> toVerify(InstalledPackage app) {
    return AppLinks.hostsOf(app).entrySet().stream()
        .filter(Map.Entry::getValue)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static List<String> among(List<String> declared, List<String> named) {
    if (named.contains("all")) {
      return declared;
    }
    if (!declared.containsAll(named)) {
      throw new IllegalArgumentException("the package's hosts are " + declared + ", not " + named);
    }
    return named;
  }

  private List<String> hostArguments() {
    return Stream.iterate(line.getNextArgRequired(), Objects::nonNull, _ -> line.getNextArg())
        .toList();
  }

  private static String stateNamed(String argument) {
    int state =
        Math.max(
            List.of("0", "1", "2", "3").indexOf(argument),
            List.of("STATE_NO_RESPONSE", "STATE_SUCCESS", "STATE_APPROVED", "STATE_DENIED")
                .indexOf(argument));
    if (state < 0) {
      throw new IllegalArgumentException("Invalid state option: " + argument);
    }
    return STATES.get(state);
  }
}

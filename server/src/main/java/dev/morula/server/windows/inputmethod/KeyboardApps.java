package dev.morula.server.windows.inputmethod;

import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.os.Binder;
import android.provider.Settings;
import android.util.Slog;
import android.view.inputmethod.InputMethod;
import android.view.inputmethod.InputMethodInfo;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.ShellCommand;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.IntentResolver;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.xmlpull.v1.XmlPullParserException;

/**
 * The installed keyboard apps, and which of them the user has enabled and chosen. None is started.
 */
record KeyboardApps(Context context, PackageRegistry registry) implements ShellCommand {
  List<InputMethodInfo> installed() {
    List<InputMethodInfo> found = new ArrayList<>();
    IntentResolver resolver = registry.snapshot().resolver();
    for (ResolveInfo service :
        resolver.query(
            ComponentKind.SERVICE,
            new Intent(InputMethod.SERVICE_INTERFACE),
            null,
            PackageManager.GET_META_DATA)) {
      try {
        if (Manifest.permission.BIND_INPUT_METHOD.equals(service.serviceInfo.permission)) {
          found.add(new InputMethodInfo(context, service));
        }
      } catch (XmlPullParserException | IOException e) {
        Slog.w(
            "InputMethodManagerService",
            "Unable to load input method " + service.serviceInfo.name,
            e);
      }
    }
    return found;
  }

  List<InputMethodInfo> enabled() {
    Set<String> ids = enabledIds();
    return ids.isEmpty()
        ? List.of()
        : installed().stream().filter(method -> ids.contains(method.getId())).toList();
  }

  String selectedId() {
    String id = read(Settings.Secure.DEFAULT_INPUT_METHOD);
    return enabledIds().contains(id) ? id : BuiltInInputMethod.ID;
  }

  /** The shell's {@code ime}. */
  @Override
  public int run(CommandLine line) {
    PrintWriter out = line.getOutPrintWriter();
    String command = line.getNextArgRequired();
    switch (command) {
      case "list" -> {
        Set<String> options =
            Stream.generate(line::getNextOption)
                .takeWhile(Objects::nonNull)
                .collect(Collectors.toSet());
        String end = options.contains("-s") ? "" : ":";
        out.println(BuiltInInputMethod.ID + end);
        (options.contains("-a") ? installed() : enabled())
            .forEach(method -> out.println(method.getId() + end));
      }
      case "enable", "disable" -> {
        String id = known(line.getNextArgRequired());
        Set<String> ids = enabledIds();
        boolean changed = command.equals("enable") ? ids.add(id) : ids.remove(id);
        write(Settings.Secure.ENABLED_INPUT_METHODS, String.join(":", ids));
        out.println(
            "Input method "
                + id
                + ": "
                + (changed ? "now " : "already ")
                + command
                + "d for user #0");
      }
      case "set" -> {
        String id = known(line.getNextArgRequired());
        if (!id.equals(BuiltInInputMethod.ID)) {
          Unsupported.report("starting a keyboard app");
        }
        write(Settings.Secure.DEFAULT_INPUT_METHOD, id);
        out.println("Input method " + id + " selected for user #0");
      }
      case "reset" ->
          List.of(Settings.Secure.ENABLED_INPUT_METHODS, Settings.Secure.DEFAULT_INPUT_METHOD)
              .forEach(name -> write(name, ""));
      default -> throw Unsupported.of("ime " + command);
    }
    return 0;
  }

  private String known(String id) {
    if (!id.equals(BuiltInInputMethod.ID)
        && installed().stream().noneMatch(method -> method.getId().equals(id))) {
      throw new IllegalArgumentException(
          "Unknown input method " + id + " cannot be used for user #0");
    }
    return id;
  }

  private Set<String> enabledIds() {
    return Stream.of(read(Settings.Secure.ENABLED_INPUT_METHODS).split(":", 0))
        .filter(id -> !id.isEmpty())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private String read(String setting) {
    return requireNonNullElse(
        Binder.withCleanCallingIdentity(
            () -> Settings.Secure.getString(context.getContentResolver(), setting)),
        "");
  }

  private void write(String setting, String value) {
    Binder.withCleanCallingIdentity(
        () -> Settings.Secure.putString(context.getContentResolver(), setting, value));
  }
}

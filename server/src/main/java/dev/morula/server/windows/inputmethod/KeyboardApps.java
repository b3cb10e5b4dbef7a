package dev.morula.server.windows.inputmethod;

import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.os.Binder;
import android.provider.Settings;
import android.util.Slog;
import android.view.inputmethod.InputMethod;
import android.view.inputmethod.InputMethodInfo;
import android.view.inputmethod.InputMethodSubtype;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.ShellCommand;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.IntentResolver;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xmlpull.v1.XmlPullParserException;

/** The installed keyboard apps, and which of them the user has enabled and chosen. */
record KeyboardApps(Context context, PackageRegistry registry) implements ShellCommand {
  /** The device's own keyboard. */
  static final String OWN = "dev.morula.keyboard/.Keyboard";

  /** Stands for no keyboard at all. */
  static final String NONE = "android/.BuiltInInputMethod";

  List<InputMethodInfo> installed() {
    return Binder.withCleanCallingIdentity(this::scan);
  }

  @Nullable InputMethodInfo find(String id) {
    return installed().stream()
        .filter(method -> method.getId().equals(id))
        .findFirst()
        .orElse(null);
  }

  /** The subtype for the device's language, else the first, else none. */
  List<InputMethodSubtype> subtypesOf(String id) {
    InputMethodInfo method = find(id);
    String language = Locale.getDefault().getLanguage();
    return method == null
        ? List.of()
        : IntStream.range(0, method.getSubtypeCount())
            .mapToObj(method::getSubtypeAt)
            .sorted(
                Comparator.comparing(it -> !it.getCanonicalizedLanguageTag().startsWith(language)))
            .limit(1)
            .toList();
  }

  void select(String id) {
    write(Settings.Secure.DEFAULT_INPUT_METHOD, id);
  }

  private List<InputMethodInfo> scan() {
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

  /** A choice that is disabled or no longer installed gives way to the device's own. */
  String selectedId() {
    String id = read(Settings.Secure.DEFAULT_INPUT_METHOD);
    Set<String> enabled = enabledIds();
    ComponentName name = ComponentName.unflattenFromString(id);
    if (id.equals(NONE)
        || (name != null
            && enabled.contains(id)
            && registry.snapshot().componentInfo(ComponentKind.SERVICE, name, 0) != null)) {
      return id;
    }
    return enabled.contains(OWN) ? OWN : NONE;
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
        (options.contains("-a") ? installed() : enabled())
            .forEach(method -> out.println(method.getId() + end));
        out.println(NONE + end);
      }
      case "enable", "disable" -> {
        String id = known(line.getNextArgRequired());
        Set<String> ids = enabledIds();
        boolean changed = command.equals("enable") ? ids.add(id) : ids.remove(id);
        write(Settings.Secure.ENABLED_INPUT_METHODS, ids.isEmpty() ? NONE : String.join(":", ids));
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
        select(id);
        out.println("Input method " + id + " selected for user #0");
      }
      case "reset" ->
          List.of(Settings.Secure.ENABLED_INPUT_METHODS, Settings.Secure.DEFAULT_INPUT_METHOD)
              .forEach(name -> write(name, OWN));
      default -> throw Unsupported.of("ime " + command);
    }
    return 0;
  }

  private String known(String id) {
    if (!id.equals(NONE) && installed().stream().noneMatch(method -> method.getId().equals(id))) {
      throw new IllegalArgumentException(
          "Unknown input method " + id + " cannot be used for user #0");
    }
    return id;
  }

  private Set<String> enabledIds() {
    String stored = read(Settings.Secure.ENABLED_INPUT_METHODS);
    // A keyboard's subtypes follow its id, after semicolons.
    return Stream.of((stored.isEmpty() ? OWN : stored).split(":", 0))
        .map(entry -> entry.split(";", -1)[0])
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

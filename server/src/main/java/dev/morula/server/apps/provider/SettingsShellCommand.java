package dev.morula.server.apps.provider;

import static java.util.Objects.requireNonNull;

import android.content.ContentResolver;
import android.os.Binder;
import android.os.Bundle;
import android.provider.Settings;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.Dump;
import dev.morula.server.core.ShellCommand;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** {@code cmd settings} and {@code dumpsys settings}, through the settings provider. */
record SettingsShellCommand(ContentResolver resolver, PackageRegistry registry, int userId)
    implements ShellCommand, Dump {
  private static final List<String> NAMESPACES = List.of("system", "secure", "global");
  private static final String VALUE = Settings.NameValueTable.VALUE;

  @Override
  public int run(CommandLine line) {
    List<String> words = new ArrayList<>();
    String user = "current";
    while (words.size() < 2 || "--user".equals(line.peekNextArg())) {
      String word = line.getNextArgRequired();
      if (word.equals("--user")) {
        user = line.getNextArgRequired();
      } else {
        words.add(word);
      }
    }
    return new SettingsShellCommand(resolver, registry, registry.users().parseOne(user))
        .run(words.getFirst(), words.getLast().toLowerCase(Locale.ROOT), line);
  }

  private int run(String verb, String namespace, CommandLine line) {
    PrintWriter out = line.getOutPrintWriter();
    if (!NAMESPACES.contains(namespace)) {
      throw new IllegalArgumentException(
          "Invalid namespace '" + namespace + "': it is one of " + NAMESPACES);
    }
    switch (verb) {
      case "get" -> out.println(get(namespace, line.getNextArgRequired()));
      case "put" ->
          call(
              "PUT_" + namespace,
              line.getNextArgRequired(),
              Bundle.forPair(VALUE, line.getNextArgRequired()));
      case "delete" -> {
        String name = line.getNextArgRequired();
        boolean existed = get(namespace, name) != null;
        call("DELETE_" + namespace, name, null);
        out.println("Deleted " + (existed ? 1 : 0) + " rows");
      }
      case "list" -> list(namespace).forEach((name, value) -> out.println(name + "=" + value));
      default ->
          throw new IllegalArgumentException(
              "Invalid command '" + verb + "': it is get, put, delete or list");
    }
    return 0;
  }

  @Override
  public void dump(PrintWriter out, List<String> args) {
    for (String namespace : NAMESPACES) {
      out.println(namespace.toUpperCase(Locale.ROOT) + " SETTINGS (user 0)");
      list(namespace).forEach((name, value) -> out.println("name:" + name + " value:" + value));
      out.println();
    }
  }

  private @Nullable String get(String namespace, String name) {
    return requireNonNull(call("GET_" + namespace, name, null)).getString(VALUE);
  }

  private Map<?, ?> list(String namespace) {
    Map<?, ?> values =
        requireNonNull(call("LIST_" + namespace, null, null)).getSerializable(VALUE, HashMap.class);
    return new TreeMap<>(values);
  }

  /** Calls as the system, since this Context's attribution must match the calling uid. */
  private @Nullable Bundle call(String method, @Nullable String name, @Nullable Bundle extras) {
    long identity = Binder.clearCallingIdentity();
    try {
      Bundle arguments = extras == null ? new Bundle() : extras;
      arguments.putInt(Settings.CALL_METHOD_USER_KEY, userId);
      arguments.putString(Settings.CALL_METHOD_TAG_KEY, "shell");
      return resolver.call(Settings.AUTHORITY, method, name, arguments);
    } finally {
      Binder.restoreCallingIdentity(identity);
    }
  }
}

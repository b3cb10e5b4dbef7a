package dev.morula.server.apps.provider;

import android.content.ContentProvider;
import android.content.ContentResolver;
import android.content.ContentValues;
import android.content.pm.ProviderInfo;
import android.database.Cursor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.UserHandle;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Caller;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.ShellCommand;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The shell's {@code content}, which reaches those providers that the shell may open. */
record ContentShellCommand(ContentResolver resolver, PackageRegistry registry)
    implements ShellCommand {
  private static final Set<String> OPTIONS =
      Set.of("--uri", "--user", "--projection", "--where", "--sort", "--method", "--arg");

  @Override
  public int run(CommandLine line) {
    String verb = line.getNextArgRequired();
    Map<String, String> options = new HashMap<>();
    var values = new ContentValues();
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      if (option.equals("--bind") || option.equals("--extra")) {
        bind(line.getNextArgRequired(), values);
      } else if (OPTIONS.contains(option)) {
        options.put(option, line.getNextArgRequired());
      } else {
        throw new IllegalArgumentException("Unsupported argument: " + option);
      }
    }
    int user = registry.users().parseOne(options.getOrDefault("--user", "0"));
    Uri uri = Uri.parse(required(options, "--uri"));
    Packages packages = registry.snapshot(user);
    ProviderInfo provider = packages.provider(uri.getAuthority(), 0);
    if (provider == null) {
      throw new IllegalArgumentException("Could not find provider: " + uri.getAuthority());
    }
    ContentProviders.enforceAccess(provider, Caller.current(), packages.permissions());
    long identity = Binder.clearCallingIdentity();
    try {
      run(
          verb,
          user == UserHandle.USER_SYSTEM ? uri : ContentProvider.maybeAddUserId(uri, user),
          options,
          values,
          line.getOutPrintWriter());
    } finally {
      Binder.restoreCallingIdentity(identity);
    }
    return 0;
  }

  private void run(
      String verb, Uri uri, Map<String, String> options, ContentValues values, PrintWriter out) {
    String where = options.get("--where");
    switch (verb) {
      case "query" -> {
        String projection = options.get("--projection");
        try (Cursor rows =
            resolver.query(
                uri,
                projection == null ? null : projection.split(":", 0),
                where,
                null,
                options.get("--sort"))) {
          print(rows, out);
        }
      }
      case "insert" -> resolver.insert(uri, values);
      case "update" -> resolver.update(uri, values, where, null);
      case "delete" -> resolver.delete(uri, where, null);
      case "gettype" -> out.println("Result: " + resolver.getType(uri));
      case "call" -> {
        var extras = new Bundle();
        values.valueSet().forEach(entry -> extras.putObject(entry.getKey(), entry.getValue()));
        Bundle result =
            resolver.call(uri, required(options, "--method"), options.get("--arg"), extras);
        // Reading the size unparcels the keys and plain values, and leaves an app's own classes.
        out.println("Result: " + (result != null && result.isEmpty() ? "Bundle[{}]" : result));
      }
      default -> throw Unsupported.of("content " + verb);
    }
  }

  private static void print(@Nullable Cursor rows, PrintWriter out) {
    if (rows == null || rows.getCount() == 0) {
      out.println("No result found.");
      return;
    }
    while (rows.moveToNext()) {
      out.println(
          "Row: "
              + rows.getPosition()
              + " "
              + IntStream.range(0, rows.getColumnCount())
                  .mapToObj(column -> rows.getColumnName(column) + "=" + cell(rows, column))
                  .collect(Collectors.joining(", ")));
    }
  }

  private static String cell(Cursor rows, int column) {
    return switch (rows.getType(column)) {
      case Cursor.FIELD_TYPE_NULL -> "NULL";
      case Cursor.FIELD_TYPE_BLOB -> "BLOB";
      default -> rows.getString(column);
    };
  }

  private static void bind(String binding, ContentValues values) {
    String[] parts = binding.split(":", 3);
    if (parts.length != 3) {
      throw new IllegalArgumentException("A binding is COLUMN:TYPE:VALUE, not " + binding);
    }
    switch (parts[1]) {
      case "s" -> values.put(parts[0], parts[2]);
      case "b" -> values.put(parts[0], Boolean.valueOf(parts[2]));
      case "i" -> values.put(parts[0], Integer.valueOf(parts[2]));
      case "l" -> values.put(parts[0], Long.valueOf(parts[2]));
      case "f" -> values.put(parts[0], Float.valueOf(parts[2]));
      case "d" -> values.put(parts[0], Double.valueOf(parts[2]));
      case "n" -> values.putNull(parts[0]);
      default -> throw new IllegalArgumentException("Unsupported type: " + parts[1]);
    }
  }

  private static String required(Map<String, String> options, String name) {
    String value = options.get(name);
    if (value == null) {
      throw new IllegalArgumentException(name + " is missing");
    }
    return value;
  }
}

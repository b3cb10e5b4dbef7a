package dev.morula.settings;

import android.app.ActivityManager;
import android.content.ContentProvider;
import android.content.ContentResolver;
import android.content.ContentValues;
import android.content.pm.PackageManager;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.ParcelFileDescriptor;
import android.os.UserHandle;
import android.provider.Settings;
import java.io.FileNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Serves the tables through {@code call}, as {@link Settings} asks, and as rows of name and value.
 */
public final class SettingsProvider extends ContentProvider {
  private static final String NAME = Settings.NameValueTable.NAME;
  private static final String VALUE = Settings.NameValueTable.VALUE;
  private static final String[] COLUMNS = {"_id", NAME, VALUE};

  private record Key(Namespace namespace, int userId) {}

  private final Map<Key, SettingsTable> tables = new ConcurrentHashMap<>();

  @Override
  public boolean onCreate() {
    Settings.setInSystemServer();
    // A new table is written when it is opened, and the system's loop, which reads these, never
    // waits.
    tables.computeIfAbsent(new Key(Namespace.SYSTEM, UserHandle.USER_SYSTEM), this::open);
    tables.computeIfAbsent(new Key(Namespace.SECURE, UserHandle.USER_SYSTEM), this::open);
    tables.computeIfAbsent(new Key(Namespace.GLOBAL, UserHandle.USER_ALL), this::open);
    return true;
  }

  /** A method is a verb and a table, such as {@code GET_secure}. */
  @Override
  public @Nullable Bundle call(String method, @Nullable String name, @Nullable Bundle extras) {
    Bundle arguments = extras == null ? Bundle.EMPTY : extras;
    int split = method.lastIndexOf('_');
    Namespace namespace = Namespace.named(method.substring(split + 1));
    SettingsTable table =
        table(
            namespace,
            arguments.getInt(Settings.CALL_METHOD_USER_KEY, UserHandle.getCallingUserId()));
    // A tag marks a value that the system writes for somebody else.
    boolean trusted = isCallerSystem() && !arguments.containsKey(Settings.CALL_METHOD_TAG_KEY);
    switch (method.substring(0, Math.max(split, 0))) {
      case "GET" -> {
        return Bundle.forPair(VALUE, name == null ? null : table.get(name));
      }
      case "PUT" -> write(namespace, table, name, arguments.getString(VALUE), trusted);
      case "DELETE" -> write(namespace, table, name, null, trusted);
      case "RESET" -> {
        if (!isCallerSystem()) {
          throw new SecurityException("Only the system resets settings");
        }
        table.reset(arguments.getInt(Settings.CALL_METHOD_RESET_MODE_KEY));
      }
      case "LIST" -> {
        String prefix = arguments.getString(Settings.CALL_METHOD_PREFIX_KEY, "");
        var result = new Bundle();
        result.putSerializable(VALUE, new HashMap<>(table.list(prefix)));
        return result;
      }
      default -> throw new UnsupportedOperationException("SettingsProvider.call " + method);
    }
    return null;
  }

  @Override
  public Cursor query(
      Uri uri,
      String @Nullable [] projection,
      @Nullable String selection,
      String @Nullable [] arguments,
      @Nullable String order) {
    String wanted = selectedName(uri, selection, arguments);
    var cursor = new MatrixCursor(projection == null ? COLUMNS : projection);
    int id = 0;
    for (Map.Entry<String, String> row :
        table(namespaceOf(uri), UserHandle.getCallingUserId()).list("").entrySet()) {
      id++;
      if (wanted == null || wanted.equals(row.getKey())) {
        cursor.newRow().add("_id", id).add(NAME, row.getKey()).add(VALUE, row.getValue());
      }
    }
    return cursor;
  }

  @Override
  public @Nullable Uri insert(Uri uri, @Nullable ContentValues row) {
    if (row == null || row.getAsString(NAME) == null) {
      return null;
    }
    write(namespaceOf(uri), row.getAsString(NAME), row.getAsString(VALUE));
    return namespaceOf(uri).uriFor(row.getAsString(NAME));
  }

  @Override
  public int update(
      Uri uri,
      @Nullable ContentValues row,
      @Nullable String selection,
      String @Nullable [] arguments) {
    String name = selectedName(uri, selection, arguments);
    return row != null && name != null && write(namespaceOf(uri), name, row.getAsString(VALUE))
        ? 1
        : 0;
  }

  @Override
  public int delete(Uri uri, @Nullable String selection, String @Nullable [] arguments) {
    String name = selectedName(uri, selection, arguments);
    return name != null && write(namespaceOf(uri), name, null) ? 1 : 0;
  }

  @Override
  public ParcelFileDescriptor openFile(Uri uri, String mode) throws FileNotFoundException {
    if (!mode.equals("r")) {
      throw new FileNotFoundException(uri + " can only be read");
    }
    return DefaultTones.open(
        requireContext().getContentResolver(),
        uri,
        table(Namespace.SYSTEM, UserHandle.getCallingUserId()));
  }

  @Override
  public String getType(Uri uri) {
    String kind = uri.getPathSegments().size() > 1 ? "item" : "dir";
    return "vnd.android.cursor." + kind + "/" + namespaceOf(uri).tableName();
  }

  private boolean write(Namespace namespace, @Nullable String name, @Nullable String value) {
    return write(
        namespace, table(namespace, UserHandle.getCallingUserId()), name, value, isCallerSystem());
  }

  private boolean write(
      Namespace namespace,
      SettingsTable table,
      @Nullable String name,
      @Nullable String value,
      boolean trusted) {
    if (!callerHolds(namespace.writePermission)
        && !(namespace == Namespace.SYSTEM
            && (callerHolds(Namespace.SECURE.writePermission) || userLetsCallerWrite()))) {
      throw new SecurityException(
          "Permission denial, must have one of: [" + namespace.writePermission + "]");
    }
    if (name == null || name.isEmpty()) {
      throw new IllegalArgumentException("A setting needs a name");
    }
    return table.put(name, value, trusted);
  }

  private boolean userLetsCallerWrite() {
    String caller = getCallingPackage();
    return caller != null
        && Settings.checkAndNoteWriteSettingsOperation(
            requireContext(), Binder.getCallingUid(), caller, getCallingAttributionTag(), false);
  }

  private static boolean isCallerSystem() {
    return UserHandle.getAppId(Binder.getCallingUid()) == android.os.Process.SYSTEM_UID;
  }

  private boolean callerHolds(String permission) {
    return requireContext().checkCallingOrSelfPermission(permission)
        == PackageManager.PERMISSION_GRANTED;
  }

  private SettingsTable table(Namespace namespace, int userId) {
    boolean shared = namespace == Namespace.GLOBAL || namespace == Namespace.CONFIG;
    int user =
        shared
            ? UserHandle.USER_ALL
            : ActivityManager.handleIncomingUser(
                Binder.getCallingPid(),
                Binder.getCallingUid(),
                userId,
                false,
                true,
                "a setting",
                null);
    return tables.computeIfAbsent(new Key(namespace, user), this::open);
  }

  /** A user's tables lie in this package's folder of that user, and so go when the user does. */
  private SettingsTable open(Key key) {
    Path own = requireContext().getDataDir().toPath();
    Path folder =
        own.resolve("../../" + Math.max(key.userId(), UserHandle.USER_SYSTEM))
            .resolve(own.getFileName())
            .normalize();
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException("User " + key.userId() + " does not exist");
    }
    Namespace namespace = key.namespace();
    return new SettingsTable(
        folder.resolve(namespace.tableName() + ".properties"),
        namespace::defaults,
        name -> notifyChange(namespace.uriFor(name), key.userId()));
  }

  private void notifyChange(Uri uri, int userId) {
    long identity = Binder.clearCallingIdentity();
    try {
      requireContext()
          .getContentResolver()
          .notifyChange(uri, null, ContentResolver.NOTIFY_NO_DELAY, userId);
    } finally {
      Binder.restoreCallingIdentity(identity);
    }
  }

  private static Namespace namespaceOf(Uri uri) {
    if (uri.getPathSegments().isEmpty()) {
      throw new IllegalArgumentException("Invalid URI: " + uri);
    }
    return Namespace.named(uri.getPathSegments().get(0));
  }

  /** The one setting that a URI or a selection picks, or null for all. */
  private static @Nullable String selectedName(
      Uri uri, @Nullable String selection, String @Nullable [] arguments) {
    if (uri.getPathSegments().size() > 1) {
      return uri.getPathSegments().get(1);
    }
    if (selection == null || selection.isEmpty()) {
      return null;
    }
    if (selection.replaceAll("[\\s()]", "").equals("name=?")
        && arguments != null
        && arguments.length == 1) {
      return arguments[0];
    }
    throw new IllegalArgumentException("The only supported selection is name=?, not " + selection);
  }
}

package android.test;

import android.content.ContentProvider;
import android.content.Context;
import android.content.ContextWrapper;
import android.database.DatabaseErrorHandler;
import android.database.sqlite.SQLiteDatabase;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A context whose files and databases have a prefix, so that a test leaves the app's own alone. */
public class RenamingDelegatingContext extends ContextWrapper {
  private final Context files;
  private final String prefix;
  private final Set<String> databaseNames = new HashSet<>();
  private final Set<String> fileNames = new HashSet<>();

  public RenamingDelegatingContext(Context context, String prefix) {
    this(context, context, prefix);
  }

  public RenamingDelegatingContext(Context context, Context files, String prefix) {
    super(context);
    this.files = files;
    this.prefix = prefix;
  }

  public static <T extends ContentProvider> T providerWithRenamedContext(
      Class<T> type, Context context, String prefix)
      throws IllegalAccessException, InstantiationException {
    return providerWithRenamedContext(type, context, prefix, false);
  }

  @SuppressWarnings("ClassNewInstance") // Its exceptions are this method's API.
  public static <T extends ContentProvider> T providerWithRenamedContext(
      Class<T> type, Context context, String prefix, boolean seesExisting)
      throws IllegalAccessException, InstantiationException {
    var renaming = new RenamingDelegatingContext(context, prefix);
    if (seesExisting) {
      renaming.makeExistingFilesAndDbsAccessible();
    }
    T provider = type.newInstance();
    provider.attachInfoForTesting(renaming, null);
    return provider;
  }

  /** Otherwise what an earlier test left is deleted when its name is first used. */
  public void makeExistingFilesAndDbsAccessible() {
    addUnprefixed(files.databaseList(), databaseNames);
    addUnprefixed(files.fileList(), fileNames);
  }

  public String getDatabasePrefix() {
    return prefix;
  }

  @Override
  public SQLiteDatabase openOrCreateDatabase(
      String name, int mode, SQLiteDatabase.CursorFactory factory) {
    return openOrCreateDatabase(name, mode, factory, null);
  }

  @Override
  public SQLiteDatabase openOrCreateDatabase(
      String name,
      int mode,
      SQLiteDatabase.CursorFactory factory,
      @Nullable DatabaseErrorHandler errors) {
    if (databaseNames.add(name)) {
      files.deleteDatabase(prefix + name);
    }
    return files.openOrCreateDatabase(prefix + name, mode, factory, errors);
  }

  @Override
  public boolean deleteDatabase(String name) {
    return databaseNames.remove(name) && files.deleteDatabase(prefix + name);
  }

  @Override
  public File getDatabasePath(String name) {
    return files.getDatabasePath(prefix + name);
  }

  @Override
  public String[] databaseList() {
    return databaseNames.toArray(new String[0]);
  }

  @Override
  public FileInputStream openFileInput(String name) throws FileNotFoundException {
    if (!fileNames.contains(name)) {
      throw new FileNotFoundException(prefix + name);
    }
    return files.openFileInput(prefix + name);
  }

  @Override
  public FileOutputStream openFileOutput(String name, int mode) throws FileNotFoundException {
    fileNames.add(name);
    return files.openFileOutput(prefix + name, mode);
  }

  @Override
  public File getFileStreamPath(String name) {
    return files.getFileStreamPath(prefix + name);
  }

  @Override
  public boolean deleteFile(String name) {
    return fileNames.remove(name) && files.deleteFile(prefix + name);
  }

  @Override
  public String[] fileList() {
    return fileNames.toArray(new String[0]);
  }

  @Override
  public File getCacheDir() {
    var folder = new File(files.getCacheDir(), prefix + "cache");
    folder.mkdirs();
    return folder;
  }

  private void addUnprefixed(String[] stored, Set<String> names) {
    Stream.of(stored)
        .filter(name -> name.startsWith(prefix))
        .forEach(name -> names.add(name.substring(prefix.length())));
  }
}

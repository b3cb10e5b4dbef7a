package test.managers;

import android.content.ContentProvider;
import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.util.Log;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;

/** Runs one of the app's checks for {@code content call}, off the main thread. */
public final class Checks extends ContentProvider {
  @Override
  public Bundle call(String method, String argument, Bundle extras) {
    var result = new Bundle();
    long caller = Binder.clearCallingIdentity();
    try {
      result.putString("answer", String.valueOf(answer(method, argument)));
    } catch (Exception | LinkageError e) {
      Throwable cause =
          e instanceof InvocationTargetException || e instanceof ExecutionException
              ? e.getCause()
              : e;
      Log.w("Managers", "The answer is an exception", cause);
      result.putString("answer", cause.toString());
    } finally {
      Binder.restoreCallingIdentity(caller);
    }
    return result;
  }

  private Object answer(String method, String argument) throws Exception {
    if (method.equals("sweep")) {
      Path api = new File("/data/local/tmp/api.txt").toPath();
      return new Sweep(getContext(), Files.readAllLines(api)).run();
    }
    String[] name = method.split("\\.", -1);
    Class<?> checks = Class.forName("test.managers." + name[0] + "Checks");
    return checks.getDeclaredMethod(name[1], Context.class).invoke(null, getContext());
  }

  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public Cursor query(Uri uri, String[] columns, String where, String[] values, String order) {
    return null;
  }

  @Override
  public String getType(Uri uri) {
    return null;
  }

  @Override
  public Uri insert(Uri uri, ContentValues values) {
    return null;
  }

  @Override
  public int delete(Uri uri, String where, String[] values) {
    return 0;
  }

  @Override
  public int update(Uri uri, ContentValues changes, String where, String[] values) {
    return 0;
  }
}

package test.shared;

import android.content.ContentProvider;
import android.content.ContentValues;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.util.Log;

/** Answers {@code content call}, with the result or the exception as text. */
public abstract class Answers extends ContentProvider {
  protected abstract Object answer(String question, String argument) throws Exception;

  @Override
  public Bundle call(String method, String argument, Bundle extras) {
    var result = new Bundle();
    try {
      result.putString("answer", String.valueOf(answer(method, argument)));
    } catch (Exception | LinkageError e) {
      Log.w("Answers", method, e);
      result.putString("answer", e.toString());
    }
    return result;
  }

  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public Cursor query(Uri uri, String[] columns, String where, String[] values, String order) {
    throw new UnsupportedOperationException();
  }

  @Override
  public String getType(Uri uri) {
    return null;
  }

  @Override
  public Uri insert(Uri uri, ContentValues values) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int delete(Uri uri, String where, String[] values) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int update(Uri uri, ContentValues row, String where, String[] values) {
    throw new UnsupportedOperationException();
  }
}

package test.probe;

import android.content.BroadcastReceiver;
import android.content.ContentProvider;
import android.content.ContentValues;
import android.content.Context;
import android.content.Intent;
import android.database.Cursor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.util.Log;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;

/** Runs the check that a provider call names, on a Binder thread, where it may wait for answers. */
public class Checks extends ContentProvider {
  static final String PEER = "test.peer";

  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public Bundle call(String method, String argument, Bundle extras) {
    Binder.clearCallingIdentity();
    String[] name = method.split("\\.");
    Object answer;
    try {
      answer =
          Class.forName("test.probe." + name[0] + "Checks")
              .getDeclaredMethod(name[1], Context.class, String.class)
              .invoke(null, getContext(), argument);
    } catch (ReflectiveOperationException e) {
      Log.w("Checks", method + " threw", e);
      answer = (e.getCause() == null ? e : e.getCause()).getClass().getSimpleName();
    }
    Bundle result = new Bundle();
    result.putString("answer", String.valueOf(answer));
    return result;
  }

  static <T> T take(BlockingQueue<T> queue) throws InterruptedException {
    return queue.poll(20, TimeUnit.SECONDS);
  }

  static String outcome(Callable<?> attempt) {
    try {
      return String.valueOf(attempt.call());
    } catch (Exception e) {
      return e.getClass().getSimpleName();
    }
  }

  static BroadcastReceiver receiver(BiConsumer<BroadcastReceiver, Intent> body) {
    return new BroadcastReceiver() {
      @Override
      public void onReceive(Context context, Intent intent) {
        body.accept(this, intent);
      }
    };
  }

  @Override
  public Cursor query(Uri uri, String[] columns, String where, String[] arguments, String order) {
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
  public int update(Uri uri, ContentValues values, String where, String[] arguments) {
    return 0;
  }

  @Override
  public int delete(Uri uri, String where, String[] arguments) {
    return 0;
  }
}

package test.asker;

import android.app.NotificationManager;
import android.app.role.RoleManager;
import android.content.ContentProvider;
import android.content.ContentValues;
import android.content.Context;
import android.content.Intent;
import android.database.Cursor;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.Environment;
import android.os.PowerManager;
import android.provider.Settings;
import java.util.ArrayList;
import java.util.List;

/** Tells what the app may do, as the app itself learns it. */
public class Holdings extends ContentProvider {
  @Override
  public Bundle call(String what, String argument, Bundle extras) {
    // Else some checks would be of the shell, which has every permission.
    Binder.clearCallingIdentity();
    Context app = getContext();
    NotificationManager notifications = app.getSystemService(NotificationManager.class);
    Object answer =
        switch (what) {
          case "battery" ->
              app.getSystemService(PowerManager.class)
                  .isIgnoringBatteryOptimizations(app.getPackageName());
          case "files" -> Environment.isExternalStorageManager();
          case "overlay" -> Settings.canDrawOverlays(app);
          case "settings" -> Settings.System.canWrite(app);
          case "installs" -> app.getPackageManager().canRequestPackageInstalls();
          case "notifications" -> notifications.areNotificationsEnabled();
          case "zen" -> notifications.isNotificationPolicyAccessGranted();
          case "filter" -> {
            notifications.setInterruptionFilter(Integer.parseInt(argument));
            yield notifications.getCurrentInterruptionFilter();
          }
          case "dialer" ->
              app.getSystemService(RoleManager.class).isRoleHeld(RoleManager.ROLE_DIALER);
          case "unresolved" -> unresolved(argument.split(","));
          default -> app.checkSelfPermission("android.permission." + what) == 0;
        };
    Bundle reply = new Bundle();
    reply.putString("answer", answer.toString());
    return reply;
  }

  /** The constants of Settings whose action finds no activity, with or without a package. */
  private List<String> unresolved(String[] names) {
    List<String> missing = new ArrayList<>();
    for (String name : names) {
      try {
        Intent intent = new Intent((String) Settings.class.getField("ACTION_" + name).get(null));
        if (intent.resolveActivity(getContext().getPackageManager()) == null
            && intent
                    .setData(Uri.parse("package:test.asker"))
                    .resolveActivity(getContext().getPackageManager())
                == null) {
          missing.add(name);
        }
      } catch (ReflectiveOperationException e) {
        missing.add(e.toString());
      }
    }
    return missing;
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
  public int update(Uri uri, ContentValues row, String where, String[] values) {
    return 0;
  }
}

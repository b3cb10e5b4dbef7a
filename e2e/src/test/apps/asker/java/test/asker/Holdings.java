package test.asker;

import android.app.NotificationManager;
import android.app.role.RoleManager;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.net.Uri;
import android.os.Environment;
import android.os.PowerManager;
import android.provider.Settings;
import java.util.ArrayList;
import java.util.List;

/** Tells what the app may do, as the app itself learns it. */
public class Holdings extends BroadcastReceiver {
  @Override
  public void onReceive(Context app, Intent question) {
    String what = question.getAction();
    String argument = question.getStringExtra("arg");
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
            try {
              notifications.setInterruptionFilter(Integer.parseInt(argument));
            } catch (SecurityException e) {
              yield "refused";
            }
            yield notifications.getCurrentInterruptionFilter();
          }
          case "dialer" ->
              app.getSystemService(RoleManager.class).isRoleHeld(RoleManager.ROLE_DIALER);
          case "unresolved" -> unresolved(app, argument.split(","));
          default -> app.checkSelfPermission("android.permission." + what) == 0;
        };
    setResultData(answer.toString());
  }

  /** The constants of Settings whose action finds no activity, with or without a package. */
  private List<String> unresolved(Context app, String[] names) {
    List<String> missing = new ArrayList<>();
    for (String name : names) {
      try {
        Intent intent = new Intent((String) Settings.class.getField("ACTION_" + name).get(null));
        if (intent.resolveActivity(app.getPackageManager()) == null
            && intent
                    .setData(Uri.parse("package:test.asker"))
                    .resolveActivity(app.getPackageManager())
                == null) {
          missing.add(name);
        }
      } catch (ReflectiveOperationException e) {
        missing.add(e.toString());
      }
    }
    return missing;
  }
}

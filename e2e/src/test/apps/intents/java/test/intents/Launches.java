package test.intents;

import android.app.ActivityManager;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.net.Uri;
import java.util.List;

/**
 * Makes a launch as CTS's cases write it, such as {@code Regular+NEW_TASK+result}. Asked for none,
 * it removes all its tasks.
 */
public class Launches extends BroadcastReceiver {
  private static Screen caller;
  private static String lastTarget = "";

  @Override
  public void onReceive(Context context, Intent request) {
    if (!request.hasExtra("launch")) {
      context
          .getSystemService(ActivityManager.class)
          .getAppTasks()
          .forEach(ActivityManager.AppTask::finishAndRemoveTask);
      caller = null;
      return;
    }
    // A launch that reached no instance of its activity leaves the caller as it was.
    if (caller == null || Screen.lastResumed.getClass().getSimpleName().equals(lastTarget)) {
      caller = Screen.lastResumed;
    }
    List<String> words = List.of(request.getStringExtra("launch").split("\\+"));
    lastTarget = words.get(0);
    Intent intent = new Intent().setClassName(context, Screen.class.getName() + "$" + lastTarget);
    for (String option : words.subList(1, words.size())) {
      if (option.startsWith("data=")) {
        intent.setData(Uri.parse(option.substring("data=".length())));
      } else if (!option.equals("result")) {
        intent.addFlags(flag(option));
      }
    }
    caller.startActivityForResult(intent, words.contains("result") ? 1 : -1);
  }

  private static int flag(String name) {
    try {
      return Intent.class.getField("FLAG_ACTIVITY_" + name).getInt(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(name, e);
    }
  }
}

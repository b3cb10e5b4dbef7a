package test.rules;

import android.app.Notification;
import android.app.NotificationManager;
import android.app.PendingIntent;
import android.app.StatusBarManager;
import android.app.job.JobInfo;
import android.app.job.JobScheduler;
import android.app.job.JobWorkItem;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageInstaller;
import android.location.LocationManager;
import android.media.session.MediaSession;
import android.os.DropBoxManager;
import android.os.Handler;
import android.telephony.PhoneStateListener;
import android.telephony.TelephonyManager;
import android.widget.TextView;
import android.widget.Toast;

/** Single calls whose answer depends on the app's target. */
@SuppressWarnings("deprecation")
final class Calls {
  private Calls() {}

  static Object make(Context context, String name) throws Exception {
    switch (name) {
      case "closeDialogs" -> context.sendBroadcast(new Intent(Intent.ACTION_CLOSE_SYSTEM_DIALOGS));
      case "collapse" -> context.getSystemService(StatusBarManager.class).collapsePanels();
      case "customToast" -> {
        var toast = new Toast(context);
        toast.setView(new TextView(context));
        toast.show();
      }
      case "workItem" ->
          context
              .getSystemService(JobScheduler.class)
              .enqueue(
                  new JobInfo.Builder(2, new ComponentName(context, Rules.Job.class))
                      .setMinimumLatency(3_600_000)
                      .build(),
                  new JobWorkItem(new Intent(), 1, 1));
      case "commit" -> {
        PackageInstaller installer = context.getPackageManager().getPackageInstaller();
        installer
            .openSession(
                installer.createSession(
                    new PackageInstaller.SessionParams(
                        PackageInstaller.SessionParams.MODE_FULL_INSTALL)))
            .commit(
                PendingIntent.getBroadcast(
                        context, 0, new Intent("none"), PendingIntent.FLAG_IMMUTABLE)
                    .getIntentSender());
      }
      case "buttonActivity" ->
          new MediaSession(context, name)
              .setMediaButtonReceiver(
                  PendingIntent.getActivity(
                      context,
                      0,
                      new Intent(context, Rules.Screen.class),
                      PendingIntent.FLAG_IMMUTABLE));
      case "buttonReceiver" ->
          new MediaSession(context, name)
              .setMediaButtonBroadcastReceiver(new ComponentName(context, "Missing"));
      case "callState" ->
          context
              .getSystemService(TelephonyManager.class)
              .listen(new PhoneStateListener(), PhoneStateListener.LISTEN_CALL_STATE);
      case "dropBox" -> context.getSystemService(DropBoxManager.class).getNextEntry("none", 0);
      case "mediaFlags" -> {
        NotificationManager manager = context.getSystemService(NotificationManager.class);
        manager.notify(
            8,
            Rules.notification(context)
                .setStyle(
                    new Notification.MediaStyle()
                        .setMediaSession(new MediaSession(context, name).getSessionToken()))
                .build());
        return (manager.getActiveNotifications()[0].getNotification().flags
                & Notification.FLAG_NO_CLEAR)
            != 0;
      }
      case "locate" -> {
        return context
                .getSystemService(LocationManager.class)
                .getLastKnownLocation(LocationManager.GPS_PROVIDER)
            != null;
      }
      case "timer" -> new Handler().postDelayed(() -> Rules.log("timer is due"), 30_000);
      default -> {}
    }
    return "done";
  }
}

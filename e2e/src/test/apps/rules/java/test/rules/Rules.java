package test.rules;

import android.app.Activity;
import android.app.ActivityOptions;
import android.app.AlarmManager;
import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.app.PendingIntent;
import android.app.Service;
import android.app.job.JobInfo;
import android.app.job.JobParameters;
import android.app.job.JobScheduler;
import android.app.job.JobService;
import android.content.BroadcastReceiver;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.ServiceConnection;
import android.content.pm.ServiceInfo;
import android.os.Bundle;
import android.os.ConditionVariable;
import android.os.IBinder;
import android.util.Log;
import android.widget.TextView;
import dalvik.system.DexClassLoader;
import java.io.File;
import java.net.Socket;
import java.nio.file.Files;
import java.util.concurrent.Callable;

/**
 * Tries what an intent's action names, from the background, and logs how that ended. Two apps with
 * different targets share it.
 */
public class Rules extends BroadcastReceiver {
  static void log(String message) {
    Log.i("Rules", message);
  }

  static void attempt(String name, Callable<?> action) {
    try {
      log(name + ": " + action.call());
    } catch (Exception e) {
      log(name + ": " + e.getClass().getSimpleName());
    }
  }

  @Override
  public void onReceive(Context restricted, Intent intent) {
    String name = intent.getAction().replaceFirst(".*\\.", "");
    attempt(name, () -> run(restricted.getApplicationContext(), name, intent));
  }

  private static Object run(Context context, String name, Intent intent) throws Exception {
    var worker =
        new Intent(context, Worker.class)
            .putExtra(
                "type", intent.getIntExtra("type", ServiceInfo.FOREGROUND_SERVICE_TYPE_DATA_SYNC));
    var screen = new Intent(context, Screen.class).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
    AlarmManager alarms = context.getSystemService(AlarmManager.class);
    switch (name) {
      case "foreground", "BOOT_COMPLETED" -> context.startForegroundService(worker);
      case "service" -> context.startService(worker);
      case "activity" -> context.startActivity(screen);
      case "inexact" -> alarms.set(AlarmManager.ELAPSED_REALTIME, 0, later(context, "foreground"));
      case "exact" ->
          alarms.setExact(AlarmManager.ELAPSED_REALTIME, 0, later(context, "foreground"));
      case "implicit" -> {
        var filter = new IntentFilter("own");
        context.registerReceiver(
            new BroadcastReceiver() {
              @Override
              public void onReceive(Context unused, Intent heard) {
                log("heard " + (heard.getPackage() == null ? "implicit" : "explicit"));
              }
            },
            filter,
            Context.RECEIVER_NOT_EXPORTED);
        context.sendBroadcast(new Intent("own"));
        context.sendBroadcast(new Intent("own").setPackage(context.getPackageName()));
      }
      case "notify" ->
          context
              .getSystemService(NotificationManager.class)
              .notify(
                  7, notification(context).setContentIntent(later(context, "activity")).build());
      case "channels" -> {
        return context.getSystemService(NotificationManager.class).getNotificationChannels().size();
      }
      case "job", "userJob" ->
          context
              .getSystemService(JobScheduler.class)
              .schedule(
                  new JobInfo.Builder(1, new ComponentName(context, Job.class))
                      .setRequiredNetworkType(JobInfo.NETWORK_TYPE_ANY)
                      .setUserInitiated(name.equals("userJob"))
                      .build());
      case "hidden" -> TextView.class.getDeclaredField(intent.getStringExtra("field"));
      case "dex" -> {
        var copy = new File(context.getCacheDir(), System.nanoTime() + ".apk");
        Files.copy(new File(context.getPackageCodePath()).toPath(), copy.toPath());
        copy.setWritable(intent.getBooleanExtra("writable", true));
        new DexClassLoader(copy.getPath(), null, null, null).loadClass("test.rules.Rules");
      }
      case "connect" ->
          new Thread(
                  () ->
                      attempt(
                          "socket",
                          () -> {
                            try (var socket =
                                new Socket("10.0.2.2", intent.getIntExtra("port", 0))) {
                              return socket.isConnected();
                            }
                          }))
              .start();
      case "senderOptions" ->
          PendingIntent.getActivity(
              context,
              1,
              screen,
              PendingIntent.FLAG_IMMUTABLE,
              ActivityOptions.makeBasic()
                  .setPendingIntentBackgroundActivityStartMode(
                      ActivityOptions.MODE_BACKGROUND_ACTIVITY_START_ALLOW_ALWAYS)
                  .toBundle());
      case "alarmToScreen" -> {
        var options = ActivityOptions.makeBasic();
        if (intent.getBooleanExtra("optIn", false)) {
          options.setPendingIntentCreatorBackgroundActivityStartMode(
              ActivityOptions.MODE_BACKGROUND_ACTIVITY_START_ALLOW_ALWAYS);
        }
        alarms.set(
            AlarmManager.ELAPSED_REALTIME,
            0,
            PendingIntent.getActivity(
                context,
                2,
                screen,
                PendingIntent.FLAG_IMMUTABLE | PendingIntent.FLAG_CANCEL_CURRENT,
                options.toBundle()));
      }
      case "lend" ->
          context.sendBroadcast(
              new Intent("borrow")
                  .setClassName(intent.getStringExtra("to"), Rules.class.getName())
                  .putExtras(intent)
                  .putExtra(
                      "start",
                      PendingIntent.getActivity(
                          context,
                          3,
                          screen,
                          PendingIntent.FLAG_IMMUTABLE,
                          ActivityOptions.makeBasic()
                              .setPendingIntentCreatorBackgroundActivityStartMode(
                                  ActivityOptions.MODE_BACKGROUND_ACTIVITY_START_DENIED)
                              .toBundle())));
      case "borrow" -> {
        var options = ActivityOptions.makeBasic();
        if (intent.getBooleanExtra("optIn", false)) {
          options.setPendingIntentBackgroundActivityStartMode(
              ActivityOptions.MODE_BACKGROUND_ACTIVITY_START_ALLOW_ALWAYS);
        }
        intent.getParcelableExtra("start", PendingIntent.class).send(options.toBundle());
      }
      case "bind" -> {
        return context.bindService(
            new Intent().setClassName(intent.getStringExtra("to"), Worker.class.getName()),
            Context.BIND_AUTO_CREATE | intent.getIntExtra("flags", 0),
            Runnable::run,
            new ServiceConnection() {
              @Override
              public void onServiceConnected(ComponentName service, IBinder binder) {}

              @Override
              public void onServiceDisconnected(ComponentName service) {}
            });
      }
      default -> {
        return Calls.make(context, name);
      }
    }
    return "done";
  }

  private static PendingIntent later(Context context, String action) {
    return PendingIntent.getBroadcast(
        context,
        0,
        new Intent(context, Rules.class).setAction(action),
        PendingIntent.FLAG_IMMUTABLE);
  }

  static Notification.Builder notification(Context context) {
    context
        .getSystemService(NotificationManager.class)
        .createNotificationChannel(
            new NotificationChannel("all", "All", NotificationManager.IMPORTANCE_LOW));
    return new Notification.Builder(context, "all")
        .setSmallIcon(android.R.drawable.ic_dialog_info)
        .setContentTitle("Ruled");
  }

  public static class Screen extends Activity {
    @Override
    protected void onCreate(Bundle state) {
      super.onCreate(state);
      log("on screen");
      getSplashScreen()
          .setOnExitAnimationListener(
              splash -> {
                log("splash with an icon: " + (splash.getIconView() != null));
                splash.remove();
              });
      if (getIntent().getBooleanExtra("held", false)) {
        getWindow().getDecorView().getViewTreeObserver().addOnPreDrawListener(() -> false);
      }
    }
  }

  public static class Worker extends Service {
    @Override
    public int onStartCommand(Intent intent, int flags, int id) {
      attempt(
          "startForeground",
          () -> {
            startForeground(1, notification(this).build(), intent.getIntExtra("type", 0));
            return "done";
          });
      stopSelf();
      return START_NOT_STICKY;
    }

    @Override
    public IBinder onBind(Intent intent) {
      return null;
    }
  }

  /** Shows a notification, and never answers a stop. */
  public static class Job extends JobService {
    @Override
    public boolean onStartJob(JobParameters job) {
      setNotification(job, 2, notification(this).build(), JOB_END_NOTIFICATION_POLICY_REMOVE);

      return true;
    }

    @Override
    public boolean onStopJob(JobParameters job) {
      return new ConditionVariable().block(Long.MAX_VALUE / 2);
    }
  }
}

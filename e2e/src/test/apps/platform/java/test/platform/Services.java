package test.platform;

import android.accounts.Account;
import android.accounts.AccountManager;
import android.app.admin.DevicePolicyManager;
import android.app.usage.UsageEvents;
import android.app.usage.UsageStatsManager;
import android.content.Context;
import android.content.pm.LauncherApps;
import android.content.pm.ShortcutManager;
import android.hardware.Sensor;
import android.hardware.SensorEvent;
import android.hardware.SensorEventListener;
import android.hardware.SensorManager;
import android.location.LocationManager;
import android.media.AudioManager;
import android.media.MediaRouter;
import android.media.session.MediaSession;
import android.media.session.PlaybackState;
import android.net.wifi.WifiManager;
import android.os.PowerManager;
import android.os.VibrationEffect;
import android.os.Vibrator;
import android.os.VibratorManager;
import android.util.Log;

/** Questions to the system services. What they tell later goes to the log. */
final class Services {
  private static MediaSession session;

  private Services() {}

  static Object answer(Context context, String question) throws Exception {
    return switch (question) {
      case "location" -> {
        context
            .getSystemService(LocationManager.class)
            .requestLocationUpdates(
                "gps",
                0,
                0,
                fix -> Log.i("Platform", "At " + fix.getLatitude() + " " + fix.isMock()));
        yield "listening";
      }
      case "sensor" -> watchLight(context.getSystemService(SensorManager.class));
      case "vibrate" -> {
        Vibrator vibrator = context.getSystemService(VibratorManager.class).getDefaultVibrator();
        vibrator.vibrate(VibrationEffect.createOneShot(123, VibrationEffect.DEFAULT_AMPLITUDE));
        yield vibrator.hasVibrator();
      }
      case "volume" ->
          context.getSystemService(AudioManager.class).getStreamVolume(AudioManager.STREAM_MUSIC);
      case "session" -> startSession(context);
      case "route" -> context.getSystemService(MediaRouter.class).getRouteCount();
      case "wifi" -> context.getSystemService(WifiManager.class).isWifiEnabled();
      case "policy" ->
          context.getSystemService(DevicePolicyManager.class).isDeviceOwnerApp("test.platform");
      case "dozing" -> context.getSystemService(PowerManager.class).isDeviceIdleMode();
      case "account" -> {
        AccountManager accounts = AccountManager.get(context);
        var account = new Account("zo\u00eb\n", "test.platform");
        accounts.addAccountExplicitly(account, "secret", null);
        accounts.getAuthToken(
            account,
            "mail",
            null,
            false,
            token -> Log.i("Platform", "Token " + accounts.peekAuthToken(account, "mail")),
            null);
        yield accounts.getAccounts()[0].equals(account) + " " + accounts.getPassword(account);
      }
      case "otherAccount" ->
          AccountManager.get(context).addAccountExplicitly(new Account("a", "other"), "", null);
      case "declaredShortcut" ->
          context
              .getSystemService(ShortcutManager.class)
              .getManifestShortcuts()
              .get(0)
              .getShortLabel();
      case "launchable" ->
          context
              .getSystemService(LauncherApps.class)
              .getActivityList("test.platform", android.os.Process.myUserHandle())
              .get(0)
              .getLabel();
      case "usage" -> {
        UsageEvents events =
            context.getSystemService(UsageStatsManager.class).queryEventsForSelf(0, Long.MAX_VALUE);
        var event = new UsageEvents.Event();
        yield events.getNextEvent(event) + " " + event.getEventType() + " " + event.getClassName();
      }
      default -> throw new IllegalArgumentException(question);
    };
  }

  private static boolean watchLight(SensorManager sensors) {
    var listener =
        new SensorEventListener() {
          @Override
          public void onSensorChanged(SensorEvent event) {
            Log.i("Platform", "Light " + event.values[0]);
          }

          @Override
          public void onAccuracyChanged(Sensor sensor, int accuracy) {}
        };
    return sensors.registerListener(
        listener, sensors.getDefaultSensor(Sensor.TYPE_LIGHT), SensorManager.SENSOR_DELAY_UI);
  }

  private static long startSession(Context context) {
    session = new MediaSession(context, "player");
    session.setCallback(
        new MediaSession.Callback() {
          @Override
          public void onSkipToNext() {
            Log.i("Platform", "Next track");
          }
        });
    session.setPlaybackState(
        new PlaybackState.Builder().setActions(PlaybackState.ACTION_SKIP_TO_NEXT).build());
    session.setActive(true);
    return session.getController().getPlaybackState().getActions();
  }
}

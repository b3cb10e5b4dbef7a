package test.managers;

import android.app.ActivityManager;
import android.app.AppOpsManager;
import android.app.ApplicationStartInfo;
import android.app.NotificationManager;
import android.app.WallpaperManager;
import android.app.admin.DevicePolicyManager;
import android.app.usage.NetworkStatsManager;
import android.appwidget.AppWidgetHost;
import android.appwidget.AppWidgetManager;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.credentials.CredentialManager;
import android.credentials.CredentialOption;
import android.credentials.GetCredentialException;
import android.credentials.GetCredentialRequest;
import android.credentials.GetCredentialResponse;
import android.graphics.Bitmap;
import android.graphics.Color;
import android.hardware.ConsumerIrManager;
import android.hardware.biometrics.BiometricManager;
import android.hardware.usb.UsbManager;
import android.media.midi.MidiManager;
import android.net.ConnectivityManager;
import android.os.BatteryManager;
import android.os.Bundle;
import android.os.OutcomeReceiver;
import android.os.PerformanceHintManager;
import android.os.PowerManager;
import android.provider.CallLog;
import android.speech.RecognizerIntent;
import android.telecom.TelecomManager;
import android.telephony.TelephonyManager;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;

/** The managers of hardware and of the device's state. */
final class DeviceChecks {
  private DeviceChecks() {}

  static Object absent(Context context) throws Exception {
    return List.of(
        context.getSystemService(UsbManager.class).getDeviceList(),
        context.getSystemService(ConsumerIrManager.class).hasIrEmitter(),
        context.getSystemService(MidiManager.class).getDevices().length,
        context
            .getSystemService(BiometricManager.class)
            .canAuthenticate(BiometricManager.Authenticators.BIOMETRIC_STRONG),
        String.valueOf(
            context
                .getSystemService(PerformanceHintManager.class)
                .createHintSession(new int[] {1}, 1)));
  }

  static Object phone(Context context) throws Exception {
    TelephonyManager phone = context.getSystemService(TelephonyManager.class);
    return List.of(
        phone.getPhoneType(),
        phone.getSimState() == TelephonyManager.SIM_STATE_READY,
        context.getSystemService(TelecomManager.class).isInCall());
  }

  static Object imei(Context context) throws Exception {
    return context.getSystemService(TelephonyManager.class).getImei();
  }

  static Object battery(Context context) throws Exception {
    Intent battery =
        context.registerReceiver(null, new IntentFilter(Intent.ACTION_BATTERY_CHANGED));
    return List.of(
        battery.getIntExtra(BatteryManager.EXTRA_TEMPERATURE, 0),
        battery.getIntExtra(BatteryManager.EXTRA_VOLTAGE, 0));
  }

  static Object saver(Context context) throws Exception {
    return context.getSystemService(PowerManager.class).isPowerSaveMode();
  }

  static Object traffic(Context context) throws Exception {
    return context
        .getSystemService(NetworkStatsManager.class)
        .querySummaryForDevice(ConnectivityManager.TYPE_WIFI, null, 0, Long.MAX_VALUE)
        .getRxBytes();
  }

  static Object start(Context context) throws Exception {
    ApplicationStartInfo start =
        context.getSystemService(ActivityManager.class).getHistoricalProcessStartReasons(1).get(0);
    return List.of(
        start.getReason() == ApplicationStartInfo.START_REASON_CONTENT_PROVIDER,
        start.getPid() == android.os.Process.myPid());
  }

  static Object wallpaper(Context context) throws Exception {
    var wallpaper = WallpaperManager.getInstance(context);
    Bitmap red = Bitmap.createBitmap(8, 8, Bitmap.Config.ARGB_8888);
    red.eraseColor(Color.RED);
    wallpaper.setBitmap(red);
    int primary =
        wallpaper.getWallpaperColors(WallpaperManager.FLAG_SYSTEM).getPrimaryColor().toArgb();
    wallpaper.clear();
    return Color.red(primary) > 200 && Color.green(primary) < 50;
  }

  static Object admin(Context context) throws Exception {
    return context
        .getSystemService(DevicePolicyManager.class)
        .isAdminActive(new ComponentName(context, Admin.class));
  }

  static Object widget(Context context) throws Exception {
    var host = new AppWidgetHost(context, 1);
    int id = host.allocateAppWidgetId();
    var widgets = AppWidgetManager.getInstance(context);
    var provider = new ComponentName(context, Widget.class);
    boolean bound = widgets.bindAppWidgetIdIfAllowed(id, provider);
    int count = widgets.getAppWidgetIds(provider).length;
    host.deleteHost();
    return List.of(bound, count);
  }

  static Object credentials(Context context) throws Exception {
    var answer = new CompletableFuture<String>();
    var request =
        new GetCredentialRequest.Builder(new Bundle())
            .addCredentialOption(
                new CredentialOption.Builder("any", new Bundle(), new Bundle()).build())
            .build();
    context
        .getSystemService(CredentialManager.class)
        .getCredential(
            context,
            request,
            null,
            Runnable::run,
            new OutcomeReceiver<>() {
              @Override
              public void onResult(GetCredentialResponse response) {
                answer.complete("a credential");
              }

              @Override
              public void onError(GetCredentialException e) {
                answer.complete(e.getType());
              }
            });
    return answer.get();
  }

  static Object activeOp(Context context) throws Exception {
    AppOpsManager ops = context.getSystemService(AppOpsManager.class);
    var heard = new LinkedBlockingQueue<Boolean>();
    String op = AppOpsManager.OPSTR_MONITOR_LOCATION;
    ops.startWatchingActive(
        new String[] {op}, Runnable::run, (name, uid, app, active) -> heard.add(active));
    ops.startOp(op, android.os.Process.myUid(), context.getPackageName(), null, null);
    ops.finishOp(op, android.os.Process.myUid(), context.getPackageName(), null);
    return List.of(heard.take(), heard.take());
  }

  static Object delegate(Context context) throws Exception {
    NotificationManager notifications = context.getSystemService(NotificationManager.class);
    notifications.setNotificationDelegate("test.peer");
    return List.of(
        notifications.getNotificationDelegate(), notifications.canNotifyAsPackage("test.peer"));
  }

  static Object lacking(Context context) throws Exception {
    context.getContentResolver().query(CallLog.Calls.CONTENT_URI, null, null, null);
    context.startActivity(
        new Intent(RecognizerIntent.ACTION_RECOGNIZE_SPEECH)
            .addFlags(Intent.FLAG_ACTIVITY_NEW_TASK));
    return "started";
  }
}

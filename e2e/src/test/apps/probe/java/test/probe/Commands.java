package test.probe;

import static android.content.Intent.FLAG_ACTIVITY_NEW_TASK;

import android.Manifest;
import android.app.ActivityManager;
import android.app.AlertDialog;
import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.app.PendingIntent;
import android.content.BroadcastReceiver;
import android.content.ClipData;
import android.content.ClipboardManager;
import android.content.ComponentName;
import android.content.ContentProviderClient;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.ServiceConnection;
import android.database.Cursor;
import android.net.Uri;
import android.os.Handler;
import android.os.IBinder;
import android.os.Looper;
import android.os.Message;
import android.os.Messenger;
import android.os.RemoteException;
import android.os.SystemClock;
import android.util.Log;
import android.widget.Toast;
import java.io.File;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Does what a broadcast's action says, and answers with the outcome or the exception's name. */
public class Commands extends BroadcastReceiver {
  private static final Uri NOTES = Uri.parse("content://test.peer.notes");
  private static ContentProviderClient heldClient;

  static void log(String message) {
    Log.i("Probe", message);
  }

  @Override
  public void onReceive(Context receiver, Intent request) {
    try {
      setResultData(
          String.valueOf(
              run(receiver.getApplicationContext(), Screen.lastResumed, request.getAction())));
    } catch (Exception e) {
      Log.w("Commands", "The command threw", e);
      setResultData(e.getClass().getSimpleName());
    }
  }

  private static Object run(Context app, Screen screen, String command) throws Exception {
    var worker = new Intent(app, Worker.class);
    switch (command) {
      case "openDetail" -> {
        Screen.staticField = "set";
        screen.startActivity(new Intent(app, Screen.Detail.class));
      }
      case "askAcrossTasks" ->
          screen.startActivityForResult(
              new Intent(app, Screen.Other.class).addFlags(FLAG_ACTIVITY_NEW_TASK), 1);
      case "openAmbiguous" -> screen.startActivityForResult(new Intent("test.OPEN"), 1);
      case "openChooser" ->
          screen.startActivity(Intent.createChooser(new Intent("test.OPEN"), null));
      case "openMissing" -> screen.startActivity(new Intent("test.MISSING"));
      case "openPrivate" ->
          screen.startActivity(new Intent().setClassName("test.peer", "test.peer.Viewer$Private"));
      case "save100KB" -> Screen.stateBytes = 100_000;
      case "save600KB" -> Screen.stateBytes = 600_000;
      case "askCamera" -> screen.requestPermissions(new String[] {Manifest.permission.CAMERA}, 1);
      case "hang" -> new Handler().post(() -> SystemClock.sleep(Long.MAX_VALUE / 2));
      case "segfault" -> android.os.Process.sendSignal(android.os.Process.myPid(), 11);
      case "lastExit" -> {
        return app.getSystemService(ActivityManager.class)
            .getHistoricalProcessExitReasons(null, 0, 1)
            .get(0)
            .getReason();
      }
      case "finish" -> screen.finish();
      case "showDialog" -> new AlertDialog.Builder(screen).setMessage("Late").show();
      case "rebirth" ->
          screen.startActivity(
              new Intent(app, Screen.Phoenix.class)
                  .addFlags(FLAG_ACTIVITY_NEW_TASK)
                  .putExtra("pid", android.os.Process.myPid()));
      case "toast" -> Toast.makeText(app, "Saved", Toast.LENGTH_LONG).show();
      case "notify" -> {
        NotificationManager notifications = app.getSystemService(NotificationManager.class);
        notifications.createNotificationChannel(
            new NotificationChannel("news", "News", NotificationManager.IMPORTANCE_DEFAULT));
        notifications.notify(
            7,
            new Notification.Builder(app, "news")
                .setSmallIcon(android.R.drawable.ic_dialog_info)
                .setContentTitle("Hello")
                .build());
        return notifications.getActiveNotifications().length;
      }
      case "startWorker" -> app.startService(worker);
      case "startIsolated" -> app.startService(new Intent(app, Worker.Isolated.class));
      case "breakForegroundPromise" -> {
        app.startForegroundService(worker);
        app.stopService(worker);
      }
      case "bindPeer" -> {
        return app.bindService(
            new Intent().setClassName("test.peer", "test.peer.Echoes"),
            new PeerConnection(),
            Context.BIND_AUTO_CREATE);
      }
      case "holdStable" ->
          heldClient = app.getContentResolver().acquireContentProviderClient(NOTES);
      case "holdUnstable" ->
          heldClient = app.getContentResolver().acquireUnstableContentProviderClient(NOTES);
      case "query" -> {
        try (Cursor notes = heldClient.query(NOTES, null, null, null)) {
          return notes.moveToFirst() ? notes.getString(0) : null;
        }
      }
      case "sendTwoPending" -> sendTwoPending(app, 0);
      case "sendTwoPendingUpdated" -> sendTwoPending(app, PendingIntent.FLAG_UPDATE_CURRENT);
      case "registerOwnAction" -> app.registerReceiver(new Echo(), new IntentFilter("test.OWN"));
      case "registerSystemAction" ->
          app.registerReceiver(new Echo(), new IntentFilter(Intent.ACTION_SCREEN_ON));
      case "writeFile" -> Files.write(app.getFilesDir().toPath().resolve("kept"), new byte[1]);
      case "hasFile" -> {
        return new File(app.getFilesDir(), "kept").exists();
      }
      case "copyAndPaste" -> {
        ClipboardManager clipboard = app.getSystemService(ClipboardManager.class);
        clipboard.setPrimaryClip(ClipData.newPlainText("label", "copied"));
        return clipboard.getPrimaryClip().getItemAt(0).getText();
      }
      default -> throw new IllegalArgumentException(command);
    }
    return "ok";
  }

  private static void sendTwoPending(Context app, int flags)
      throws PendingIntent.CanceledException {
    List<PendingIntent> pending = new ArrayList<>();
    for (String text : List.of("first", "second")) {
      pending.add(
          PendingIntent.getBroadcast(
              app,
              0,
              new Intent(app, Echo.class).putExtra("text", text),
              flags | PendingIntent.FLAG_IMMUTABLE));
    }
    for (PendingIntent intent : pending) {
      intent.send();
    }
  }

  public static class Echo extends BroadcastReceiver {
    @Override
    public void onReceive(Context context, Intent intent) {
      log("Echo " + intent.getStringExtra("text"));
    }
  }

  private static class PeerConnection implements ServiceConnection {
    @Override
    public void onServiceConnected(ComponentName name, IBinder service) {
      Message question = Message.obtain(null, 20);
      question.replyTo =
          new Messenger(
              new Handler(
                  Looper.getMainLooper(),
                  answer -> {
                    log("Peer answered " + answer.what);
                    return true;
                  }));
      try {
        new Messenger(service).send(question);
      } catch (RemoteException e) {
        throw new IllegalStateException(e);
      }
    }

    @Override
    public void onServiceDisconnected(ComponentName name) {
      log("Peer disconnected");
    }
  }
}

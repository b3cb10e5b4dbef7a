package test.probe;

import android.Manifest;
import android.app.BroadcastOptions;
import android.app.PendingIntent;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiConsumer;

/** Sends broadcasts to the peer and to itself. */
final class BroadcastChecks {
  private static void register(
      Context app, String action, int priority, BiConsumer<BroadcastReceiver, Intent> body) {
    var filter = new IntentFilter(action);
    filter.setPriority(priority);
    app.registerReceiver(Checks.receiver(body), filter, Context.RECEIVER_EXPORTED);
  }

  /** The names of the receivers that had the broadcast, in order. */
  private static String ordered(
      Context app, Intent intent, String permission, BroadcastOptions options)
      throws InterruptedException {
    BlockingQueue<String> result = new LinkedBlockingQueue<>();
    app.sendOrderedBroadcast(
        intent,
        permission,
        options.toBundle(),
        Checks.receiver((self, last) -> result.add(self.getResultData())),
        null,
        0,
        "sent",
        null);
    return Checks.take(result);
  }

  private static Intent toPeer() {
    return new Intent("test.RELAY")
        .setPackage(Checks.PEER)
        .addFlags(Intent.FLAG_INCLUDE_STOPPED_PACKAGES);
  }

  static Object relay(Context app, String how) throws Exception {
    BroadcastOptions options =
        BroadcastOptions.makeBasic().setShareIdentityEnabled(how.equals("named"));
    Intent intent = toPeer().putExtra("abort", how.equals("abort"));
    if (how.equals("implicit")) {
      register(
          app,
          "test.RELAY",
          0,
          (self, heard) -> self.setResultData(self.getResultData() + " probe"));
      intent.setPackage(null);
    } else if (how.equals("excluding")) {
      BroadcastOptions picky = BroadcastOptions.makeBasic();
      picky.setRequireNoneOfPermissions(new String[] {Manifest.permission.RECEIVE_BOOT_COMPLETED});
      app.sendBroadcast(
          toPeer().setAction("test.EXCLUDED").setClassName(Checks.PEER, "test.peer.Relay"),
          null,
          picky.toBundle());
    } else if (how.equals("offloaded")) {
      intent.addFlags(Intent.FLAG_RECEIVER_OFFLOAD);
    }
    return ordered(app, intent, how.equals("guarded") ? Manifest.permission.CAMERA : null, options);
  }

  static Object sticky(Context app, String unused) {
    var intent = new Intent("test.STICKY").putExtra("text", "kept");
    app.sendStickyBroadcast(intent);
    var filter = new IntentFilter("test.STICKY");
    String text = app.registerReceiver(null, filter).getStringExtra("text");
    app.removeStickyBroadcast(intent);
    return text + " " + app.registerReceiver(null, filter);
  }

  static Object sendProtected(Context app, String unused) {
    app.sendBroadcast(new Intent(Intent.ACTION_BOOT_COMPLETED));
    return "sent";
  }

  static Object floodReceivers(Context app, String unused) {
    for (int i = 0; i < 2000; i++) {
      register(app, "test.FLOOD", 0, (self, heard) -> {});
    }
    return "registered";
  }

  static Object watchPackages(Context app, String unused) {
    var filter = new IntentFilter(Intent.ACTION_PACKAGE_ADDED);
    filter.addAction(Intent.ACTION_PACKAGE_REMOVED);
    filter.addDataScheme("package");
    app.registerReceiver(
        Checks.receiver((self, heard) -> Commands.log(heard.getAction() + " " + heard.getData())),
        filter);
    return "ok";
  }

  static Object watchShutdown(Context app, String unused) {
    register(app, Intent.ACTION_SHUTDOWN, 0, (self, heard) -> app.getDir("heard-shutdown", 0));
    return "ok";
  }

  static Object pending(Context app, String unused) throws Exception {
    BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    register(
        app,
        "test.PENDING",
        0,
        (self, intent) -> heard.add(String.valueOf(intent.getStringExtra("added"))));
    var intent = new Intent("test.PENDING").setPackage(app.getPackageName());
    List<Object> story = new ArrayList<>();
    for (int flags : new int[] {PendingIntent.FLAG_IMMUTABLE, PendingIntent.FLAG_MUTABLE}) {
      PendingIntent once =
          PendingIntent.getBroadcast(app, 0, intent, flags | PendingIntent.FLAG_ONE_SHOT);
      once.send(app, 0, new Intent().putExtra("added", "filled"));
      story.add(Checks.take(heard));
      story.add(
          Checks.outcome(
              () -> {
                once.send();
                return "sent again";
              }));
    }
    PendingIntent watched =
        PendingIntent.getBroadcast(app, 1, intent, PendingIntent.FLAG_IMMUTABLE);
    watched.addCancelListener(Runnable::run, cancelled -> heard.add("cancelled"));
    watched.cancel();
    story.add(Checks.take(heard));
    return story;
  }

  /** The peer's private receiver is reached only through a pending intent that the peer made. */
  static Object sendPeersPending(Context app, String unused) throws Exception {
    app.getContentResolver()
        .call("test.peer.notes", "pending", null, null)
        .getParcelable("pending", PendingIntent.class)
        .send();
    return "ok";
  }
}

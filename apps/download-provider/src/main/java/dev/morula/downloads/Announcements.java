package dev.morula.downloads;

import static java.util.Objects.requireNonNull;

import android.app.DownloadManager;
import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.app.PendingIntent;
import android.content.Context;
import android.content.Intent;
import android.provider.Downloads;
import com.android.providers.downloads.R;
import org.jspecify.annotations.Nullable;

/** Tells the user and the app how a download stands. */
final class Announcements {
  private static final String CHANNEL = "downloads";

  private Announcements() {}

  static void complete(Context context, Download download) {
    context.sendBroadcast(
        new Intent(DownloadManager.ACTION_DOWNLOAD_COMPLETE)
            .setPackage(download.owner())
            .putExtra(DownloadManager.EXTRA_DOWNLOAD_ID, download.id()));
  }

  /** Brings the notification up to date. {@code download} is null once it has been removed. */
  static void show(Context context, long id, @Nullable Download download) {
    NotificationManager manager =
        requireNonNull(context.getSystemService(NotificationManager.class));
    if (download == null || !isShown(download)) {
      manager.cancel((int) id);
      return;
    }
    manager.createNotificationChannel(
        new NotificationChannel(
            CHANNEL, context.getString(R.string.channel), NotificationManager.IMPORTANCE_LOW));
    Notification.Builder notification =
        new Notification.Builder(context, CHANNEL)
            .setContentTitle(
                download.text("title").isEmpty()
                    ? context.getString(R.string.untitled)
                    : download.text("title"))
            .setContentIntent(
                PendingIntent.getBroadcast(
                    context,
                    (int) id,
                    new Intent(DownloadManager.ACTION_NOTIFICATION_CLICKED)
                        .setPackage(download.owner())
                        .putExtra(
                            DownloadManager.EXTRA_NOTIFICATION_CLICK_DOWNLOAD_IDS, new long[] {id}),
                    PendingIntent.FLAG_IMMUTABLE));
    if (Downloads.Impl.isStatusCompleted(download.status())) {
      boolean success = Downloads.Impl.isStatusSuccess(download.status());
      notification
          .setSmallIcon(android.R.drawable.stat_sys_download_done)
          .setAutoCancel(true)
          .setContentText(context.getString(success ? R.string.complete : R.string.failed));
      if (success) {
        notification.setContentIntent(
            PendingIntent.getActivity(
                context,
                (int) id,
                new Intent(Intent.ACTION_VIEW)
                    .setDataAndType(download.uri(), download.text("mimetype"))
                    .addFlags(Intent.FLAG_GRANT_READ_URI_PERMISSION),
                PendingIntent.FLAG_IMMUTABLE));
      }
    } else {
      long total = download.number("total_bytes");
      notification
          .setSmallIcon(android.R.drawable.stat_sys_download)
          .setOngoing(true)
          .setContentText(download.text("description"))
          .setProgress(
              100,
              total > 0 ? (int) (download.number("current_bytes") * 100 / total) : 0,
              total <= 0);
    }
    manager.notify((int) id, notification.build());
  }

  private static boolean isShown(Download download) {
    return switch ((int) download.number("visibility")) {
      case DownloadManager.Request.VISIBILITY_VISIBLE ->
          download.status() == Downloads.Impl.STATUS_RUNNING;
      case DownloadManager.Request.VISIBILITY_VISIBLE_NOTIFY_COMPLETED ->
          download.status() != Downloads.Impl.STATUS_PENDING;
      case DownloadManager.Request.VISIBILITY_VISIBLE_NOTIFY_ONLY_COMPLETION ->
          Downloads.Impl.isStatusCompleted(download.status());
      default -> false;
    };
  }
}

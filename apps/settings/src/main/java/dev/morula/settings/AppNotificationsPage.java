package dev.morula.settings;

import android.Manifest;
import android.app.INotificationManager;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.content.pm.ApplicationInfo;
import android.os.RemoteException;
import android.provider.Settings;
import com.android.internal.util.FunctionalUtils;
import com.android.settings.R;

/** Whether an app may notify: at all, and on each of its channels. */
public final class AppNotificationsPage extends Page {
  private final INotificationManager service = NotificationManager.getService();

  @Override
  void fill() {
    header(namedPackage()).ifPresent(app -> call(() -> fillWith(app)));
  }

  private void fillWith(ApplicationInfo app) throws RemoteException {
    boolean enabled = service.areNotificationsEnabledForPackage(app.packageName, app.uid);
    String all = getString(R.string.all_notifications, app.loadLabel(getPackageManager()));
    if (!SpecialAccess.requests(this, app, Manifest.permission.POST_NOTIFICATIONS)) {
      row(all).summary(getText(enabled ? R.string.allowed : R.string.not_requested)).show();
      return;
    }
    String only = getIntent().getStringExtra(Settings.EXTRA_CHANNEL_ID);
    if (only == null || !enabled) {
      row(all)
          .toggle(
              enabled,
              on ->
                  call(
                      () ->
                          service.setNotificationsEnabledForPackage(app.packageName, app.uid, on)));
    }
    if (!enabled) {
      return;
    }
    group(R.string.categories);
    for (Object each :
        service.getNotificationChannelsForPackage(app.packageName, app.uid, false).getList()) {
      var channel = (NotificationChannel) each;
      if (only == null || only.equals(channel.getId())) {
        Row row =
            only == null
                ? row(channel.getName())
                : row(R.string.show_notifications).summary(channel.getName());
        row.toggle(
            channel.getImportance() != NotificationManager.IMPORTANCE_NONE,
            on -> call(() -> setShown(app, channel, on)));
      }
    }
    orElse(R.string.no_channels);
  }

  private void setShown(ApplicationInfo app, NotificationChannel channel, boolean on)
      throws RemoteException {
    if (on) {
      channel.setImportance(
          Math.max(channel.getOriginalImportance(), NotificationManager.IMPORTANCE_LOW));
    } else {
      channel.setOriginalImportance(channel.getImportance());
      channel.setImportance(NotificationManager.IMPORTANCE_NONE);
    }
    channel.lockFields(NotificationChannel.USER_LOCKED_IMPORTANCE);
    service.updateNotificationChannelForPackage(app.packageName, app.uid, channel);
  }

  private static void call(FunctionalUtils.ThrowingRunnable call) {
    call.run();
  }
}

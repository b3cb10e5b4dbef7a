package dev.morula.media.store;

import static java.util.Objects.requireNonNull;

import android.content.BroadcastReceiver;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * An app that is uninstalled or cleared no longer owns its files. The receiver is off until an app
 * has something to lose, so that an uninstall starts no process before then.
 */
public final class ErasedAppReceiver extends BroadcastReceiver {
  private static final AtomicBoolean ENABLED = new AtomicBoolean();

  static void enable(Context context) {
    if (!ENABLED.getAndSet(true)) {
      context
          .getPackageManager()
          .setComponentEnabledSetting(
              new ComponentName(context, ErasedAppReceiver.class),
              PackageManager.COMPONENT_ENABLED_STATE_ENABLED,
              PackageManager.DONT_KILL_APP);
    }
  }

  @Override
  public void onReceive(Context context, Intent intent) {
    String[] name = {requireNonNull(intent.getData()).getSchemeSpecificPart()};
    MediaIndex index = MediaIndex.of(context);
    index.edit(
        () -> {
          index.database.execSQL(
              "UPDATE files SET owner_package_name = NULL WHERE owner_package_name = ?", name);
          index.database.delete("claims", "package = ?", name);
          return index.database.delete("selected", "package = ?", name);
        });
  }
}

package dev.morula.settings;

import android.app.Activity;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.Bundle;
import android.os.UserManager;
import android.view.Gravity;
import android.widget.TextView;
import android.window.OnBackInvokedDispatcher;
import com.android.settings.R;
import org.jspecify.annotations.Nullable;

/** Home while no launcher can run: the user is locked, or none is installed. */
public final class FallbackHome extends Activity {
  private final BroadcastReceiver changes =
      new BroadcastReceiver() {
        @Override
        public void onReceive(Context context, Intent intent) {
          giveWay();
        }
      };

  @Override
  protected void onCreate(@Nullable Bundle savedInstanceState) {
    super.onCreate(savedInstanceState);
    var message = new TextView(this);
    message.setText(
        getSystemService(UserManager.class).isUserUnlocked()
            ? R.string.no_home
            : R.string.starting);
    message.setTextSize(18);
    message.setGravity(Gravity.CENTER);
    setContentView(message);
    var packages = new IntentFilter(Intent.ACTION_PACKAGE_ADDED);
    packages.addAction(Intent.ACTION_PACKAGE_CHANGED);
    packages.addDataScheme("package");
    registerReceiver(changes, packages);
    registerReceiver(changes, new IntentFilter(Intent.ACTION_USER_UNLOCKED));
    giveWay();
    getOnBackInvokedDispatcher()
        .registerOnBackInvokedCallback(OnBackInvokedDispatcher.PRIORITY_DEFAULT, this::giveWay);
  }

  @Override
  protected void onDestroy() {
    unregisterReceiver(changes);
    super.onDestroy();
  }

  /** The system starts the real Home once this one has finished. */
  private void giveWay() {
    var home = new Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_HOME);
    if (getPackageManager().queryIntentActivities(home, 0).stream()
        .anyMatch(match -> match.priority >= 0)) {
      finish();
    }
  }
}

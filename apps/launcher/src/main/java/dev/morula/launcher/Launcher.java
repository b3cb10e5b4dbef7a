package dev.morula.launcher;

import android.app.Activity;
import android.content.ActivityNotFoundException;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.Build;
import android.os.Bundle;
import android.util.Log;
import android.widget.GridView;
import android.widget.TextView;
import android.widget.Toast;
import android.window.OnBackInvokedDispatcher;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** The Home screen. */
public final class Launcher extends Activity {
  private final ExecutorService loader = Executors.newSingleThreadExecutor();
  private final AppGrid grid = new AppGrid(this::start);
  private final BroadcastReceiver packageChanges =
      new BroadcastReceiver() {
        @Override
        public void onReceive(Context context, Intent intent) {
          loader.execute(
              () -> {
                List<App> apps = App.installed(getPackageManager());
                runOnUiThread(() -> grid.show(apps));
              });
        }
      };

  @Override
  protected void onCreate(@Nullable Bundle savedInstanceState) {
    super.onCreate(savedInstanceState);
    setContentView(R.layout.launcher);
    TextView subtitle = requireViewById(R.id.subtitle);
    subtitle.setText(getString(R.string.subtitle, Build.VERSION.RELEASE));

    // Listen before the first look, so that no change falls between the two.
    var filter = new IntentFilter(Intent.ACTION_PACKAGE_ADDED);
    filter.addAction(Intent.ACTION_PACKAGE_REMOVED);
    filter.addAction(Intent.ACTION_PACKAGE_CHANGED);
    filter.addDataScheme("package");
    registerReceiver(packageChanges, filter);

    // The first frame is complete: whoever waits for boot can tap an icon at once.
    grid.show(App.installed(getPackageManager()));
    GridView apps = requireViewById(R.id.apps);
    apps.setAdapter(grid);
    apps.setEmptyView(requireViewById(R.id.empty));

    // There is nothing behind Home to go back to.
    getOnBackInvokedDispatcher()
        .registerOnBackInvokedCallback(
            OnBackInvokedDispatcher.PRIORITY_DEFAULT, () -> apps.smoothScrollToPosition(0));
  }

  @Override
  protected void onDestroy() {
    unregisterReceiver(packageChanges);
    loader.shutdownNow();
    super.onDestroy();
  }

  private void start(App app) {
    try {
      startActivity(app.launchIntent());
    } catch (ActivityNotFoundException | SecurityException e) {
      Log.w("Launcher", "Cannot start " + app.component.flattenToShortString(), e);
      Toast.makeText(this, R.string.not_installed, Toast.LENGTH_SHORT).show();
    }
  }
}

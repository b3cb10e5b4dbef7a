package dev.morula.launcher;

import android.app.Activity;
import android.content.ActivityNotFoundException;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.res.Configuration;
import android.os.Build;
import android.os.Bundle;
import android.text.Editable;
import android.text.TextWatcher;
import android.util.Log;
import android.view.KeyEvent;
import android.view.View;
import android.view.WindowInsets;
import android.view.WindowInsetsController;
import android.widget.EditText;
import android.widget.PopupWindow;
import android.widget.TextClock;
import android.widget.TextView;
import android.widget.Toast;
import android.window.OnBackInvokedDispatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** The Home screen. */
public class Launcher extends Activity {
  private static final int ICON_DP = 58;

  /** Below this height there is no room for the date. */
  private static final int LOW_SCREEN_DP = 480;

  /** Home on the displays beside the built-in one, which each have an instance. */
  public static final class Secondary extends Launcher {}

  private final ExecutorService loader = Executors.newSingleThreadExecutor();
  private final BroadcastReceiver packageChanges =
      new BroadcastReceiver() {
        @Override
        public void onReceive(Context context, Intent intent) {
          loader.execute(
              () -> {
                List<App> installed = App.installed(getPackageManager());
                runOnUiThread(() -> show(installed));
              });
        }
      };
  private List<App> apps = List.of();
  private List<App> found = List.of();
  private @Nullable PopupWindow menu;

  @Override
  protected void onCreate(@Nullable Bundle savedInstanceState) {
    super.onCreate(savedInstanceState);
    setContentView(R.layout.launcher);
    showGlance();
    listenToSearch();

    // Listen before the first look, so that no change falls between the two.
    var filter = new IntentFilter(Intent.ACTION_PACKAGE_ADDED);
    filter.addAction(Intent.ACTION_PACKAGE_REMOVED);
    filter.addAction(Intent.ACTION_PACKAGE_CHANGED);
    filter.addDataScheme("package");
    registerReceiver(packageChanges, filter);

    // The first frame is complete: whoever waits for boot can tap an icon at once.
    show(App.installed(getPackageManager()));

    // There is nothing behind Home to go back to.
    getOnBackInvokedDispatcher()
        .registerOnBackInvokedCallback(OnBackInvokedDispatcher.PRIORITY_DEFAULT, this::reset);
  }

  @Override
  protected void onNewIntent(Intent intent) {
    reset();
  }

  @Override
  protected void onDestroy() {
    dismissMenu();
    unregisterReceiver(packageChanges);
    loader.shutdownNow();
    super.onDestroy();
  }

  /** Starts something that may have been uninstalled a moment ago. */
  static void attempt(Context context, Runnable start) {
    try {
      start.run();
    } catch (ActivityNotFoundException | SecurityException e) {
      Log.w("Launcher", "Cannot start an activity", e);
      Toast.makeText(context, R.string.not_installed, Toast.LENGTH_SHORT).show();
    }
  }

  private void showGlance() {
    Configuration screen = getResources().getConfiguration();
    requireViewById(R.id.glance)
        .setVisibility(screen.screenHeightDp < LOW_SCREEN_DP ? View.GONE : View.VISIBLE);
    String pattern =
        android.text.format.DateFormat.getBestDateTimePattern(
            screen.getLocales().get(0), "EEEEMMMd");
    TextClock date = requireViewById(R.id.date);
    date.setFormat12Hour(pattern);
    date.setFormat24Hour(pattern);
    this.<TextView>requireViewById(R.id.subtitle)
        .setText(getString(R.string.subtitle, Build.VERSION.RELEASE));
  }

  private void listenToSearch() {
    search()
        .addTextChangedListener(
            new TextWatcher() {
              @Override
              public void beforeTextChanged(CharSequence text, int start, int count, int after) {}

              @Override
              public void onTextChanged(CharSequence text, int start, int before, int count) {}

              @Override
              public void afterTextChanged(Editable text) {
                show(apps);
              }
            });
    search()
        .setOnEditorActionListener(
            (view, action, key) -> {
              if (!found.isEmpty() && (key == null || key.getAction() == KeyEvent.ACTION_DOWN)) {
                open(found.get(0));
              }
              return true;
            });
  }

  private void show(List<App> installed) {
    apps = installed;
    String wanted = search().getText().toString().strip().toLowerCase(Locale.getDefault());
    List<App> matching = new ArrayList<>();
    for (App app : apps) {
      if (app.label.toLowerCase(Locale.getDefault()).contains(wanted)) {
        matching.add(app);
      }
    }
    found = matching;
    workspace().setCells(matching.size(), index -> cell(matching.get(index)));
    requireViewById(R.id.empty).setVisibility(matching.isEmpty() ? View.VISIBLE : View.GONE);
  }

  private void open(App app) {
    attempt(this, () -> startActivity(app.launchIntent()));
  }

  private View cell(App app) {
    var cell = (TextView) getLayoutInflater().inflate(R.layout.app, workspace(), false);
    int size = Math.round(ICON_DP * getResources().getDisplayMetrics().density);
    var icon = new RoundIcon(app.icon());
    icon.setBounds(0, 0, size, size);
    cell.setCompoundDrawables(null, icon, null, null);
    cell.setText(app.label);
    cell.setContentDescription(app.label);
    cell.setOnClickListener(view -> open(app));
    cell.setOnLongClickListener(
        view -> {
          menu = new AppMenu(this, app).showAt(view);
          return true;
        });
    return cell;
  }

  private void reset() {
    dismissMenu();
    if (search().length() > 0) {
      search().setText("");
    }
    search().clearFocus();
    WindowInsetsController insets = search().getWindowInsetsController();
    if (insets != null) {
      insets.hide(WindowInsets.Type.ime());
    }
    if (hasWindowFocus()) {
      workspace().turnTo(0);
    }
  }

  private void dismissMenu() {
    if (menu != null) {
      menu.dismiss();
    }
  }

  private Workspace workspace() {
    return requireViewById(R.id.workspace);
  }

  private EditText search() {
    return requireViewById(R.id.search);
  }
}

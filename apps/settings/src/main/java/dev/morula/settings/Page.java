package dev.morula.settings;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.app.Activity;
import android.app.AlertDialog;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.Bundle;
import android.provider.Settings;
import android.util.Log;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import com.android.settings.R;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A screen of rows in groups. It is filled anew whenever what it shows may have changed. */
abstract class Page extends Activity {
  private static final int MAX_WIDTH_DP = 680;

  abstract void fill();

  @Override
  protected void onCreate(@Nullable Bundle savedInstanceState) {
    super.onCreate(savedInstanceState);
    setContentView(R.layout.page);
    this.<TextView>requireViewById(R.id.heading).setText(getTitle());
    requireViewById(R.id.up).setOnClickListener(view -> finish());
    if (getResources().getConfiguration().screenWidthDp > MAX_WIDTH_DP) {
      requireViewById(R.id.column).getLayoutParams().width =
          Math.round(MAX_WIDTH_DP * getResources().getDisplayMetrics().density);
    }
  }

  @Override
  protected void onResume() {
    super.onResume();
    refill();
  }

  final void refill() {
    groups().removeAllViews();
    fill();
  }

  /** Begins a group, under a title unless that is zero. */
  final void group(int title) {
    if (title != 0) {
      ((TextView) append(groups(), R.layout.category)).setText(title);
    }
    append(groups(), R.layout.group);
  }

  final Row row(CharSequence title) {
    return new Row(
        (ViewGroup)
            append((ViewGroup) groups().getChildAt(groups().getChildCount() - 1), R.layout.row),
        title,
        this::refill);
  }

  final Row row(int title) {
    return row(getText(title));
  }

  /** The package that the intent names, by its URI or by an extra. */
  final @Nullable String namedPackage() {
    Uri uri = getIntent().getData();
    return uri != null
        ? uri.getSchemeSpecificPart()
        : getIntent().getStringExtra(Settings.EXTRA_APP_PACKAGE);
  }

  /** Begins the page with the app's own row. If there is no such app, the page closes. */
  final Optional<ApplicationInfo> header(@Nullable String packageName) {
    try {
      PackageInfo installed = getPackageManager().getPackageInfo(String.valueOf(packageName), 0);
      ApplicationInfo app = requireNonNull(installed.applicationInfo);
      group(0);
      row(app)
          .summary(
              getString(
                  R.string.version,
                  requireNonNullElse(installed.versionName, installed.getLongVersionCode())))
          .show();
      group(0);
      return Optional.of(app);
    } catch (PackageManager.NameNotFoundException e) {
      Log.w("Settings", getIntent().getAction() + " names no installed package: " + packageName);
      finish();
      return Optional.empty();
    }
  }

  final Row row(ApplicationInfo app) {
    return row(app.loadLabel(getPackageManager())).icon(app.loadIcon(getPackageManager()));
  }

  /** The apps that pass the test, in the order of their labels. */
  final List<ApplicationInfo> apps(Predicate<ApplicationInfo> which) {
    return getPackageManager().getInstalledApplications(0).stream()
        .filter(which)
        .sorted(new ApplicationInfo.DisplayNameComparator(getPackageManager()))
        .toList();
  }

  final Intent about(ApplicationInfo app, Class<? extends Page> page) {
    return new Intent(this, page).setData(Uri.fromParts("package", app.packageName, null));
  }

  final void heading(int title) {
    this.<TextView>requireViewById(R.id.heading).setText(title);
  }

  /** Says so if the last group has stayed empty. */
  final void orElse(int none) {
    if (((ViewGroup) groups().getChildAt(groups().getChildCount() - 1)).getChildCount() == 0) {
      row(none).show();
    }
  }

  /** Asks before a change, and makes it if the user says yes. */
  final void confirm(CharSequence title, int message, int yes, int no, Runnable change) {
    new AlertDialog.Builder(this)
        .setTitle(title)
        .setMessage(message)
        .setNegativeButton(no, null)
        .setPositiveButton(
            yes,
            (dialog, which) -> {
              change.run();
              refill();
            })
        .show();
  }

  private ViewGroup groups() {
    return requireViewById(R.id.groups);
  }

  private View append(ViewGroup parent, int layout) {
    View child = getLayoutInflater().inflate(layout, parent, false);
    parent.addView(child);
    return child;
  }
}

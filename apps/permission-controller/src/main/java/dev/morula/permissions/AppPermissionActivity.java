package dev.morula.permissions;

import android.app.Activity;
import android.content.Context;
import android.content.Intent;
import android.os.Build;
import android.view.View;
import android.widget.CompoundButton;
import android.widget.TextView;
import com.android.permissioncontroller.R;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The user's choice for one group of an app's permissions. */
public final class AppPermissionActivity extends Activity {
  static Intent intent(Context context, AppGroup group) {
    return new Intent(context, AppPermissionActivity.class)
        .putExtra(Intent.EXTRA_PACKAGE_NAME, group.app.packageName)
        .putExtra(Intent.EXTRA_PERMISSION_GROUP_NAME, group.name);
  }

  private Optional<AppGroup> group() {
    return AppGroup.of(this, getIntent().getStringExtra(Intent.EXTRA_PACKAGE_NAME)).stream()
        .filter(
            group ->
                group.name.equals(getIntent().getStringExtra(Intent.EXTRA_PERMISSION_GROUP_NAME)))
        .findFirst();
  }

  @Override
  protected void onResume() {
    super.onResume();
    group().ifPresentOrElse(this::show, this::finish);
  }

  @Override
  protected void onActivityResult(int request, int result, @Nullable Intent data) {
    if (result == RESULT_OK) {
      group().ifPresent(AppGroup::grantSelection);
    }
  }

  private void show(AppGroup group) {
    setContentView(R.layout.choice);
    this.<TextView>requireViewById(R.id.heading)
        .setText(getString(R.string.permission_title, group.item().loadLabel(getPackageManager())));
    this.<TextView>requireViewById(R.id.app_name).setText(group.app.loadLabel(getPackageManager()));
    boolean held = group.holdsAny(group.foreground());
    boolean always = held && group.holdsAny(group.background());
    boolean asks = group.offersOneTime() && group.isOneTime();
    List<String> foreground =
        group.foreground().stream()
            .filter(
                permission -> !held || !permission.equals(AppGroup.FINE) || group.holds(permission))
            .toList();
    if (!group.background().isEmpty()) {
      offer(
          group,
          R.id.allow_always_radio_button,
          always,
          () -> {
            group.grant(foreground);
            group.grant(group.background());
          });
    }
    boolean inUse = group.offersOneTime() || !group.background().isEmpty();
    offer(
        group,
        inUse ? R.id.allow_foreground_only_radio_button : R.id.allow_radio_button,
        held && !always && !asks && !group.isLimited(),
        () -> {
          group.grant(foreground);
          group.revoke(group.background(), false);
        });
    if (group.offersSelection()) {
      this.<TextView>requireViewById(R.id.allow_radio_button).setText(R.string.always_allow_all);
      offer(
          group,
          R.id.select_radio_button,
          group.isLimited(),
          () -> startActivityForResult(group.selectionIntent(), 0));
    }
    if (group.offersOneTime()) {
      offer(group, R.id.ask_radio_button, asks, () -> group.revoke(group.declared, true));
    }
    offer(group, R.id.deny_radio_button, !held && !asks, () -> group.revoke(group.declared, false));
    if (held
        && group.declared.contains(AppGroup.FINE)
        && group.app.targetSdkVersion >= Build.VERSION_CODES.S) {
      List<String> fine = List.of(AppGroup.FINE);
      offer(
          group,
          R.id.location_accuracy_switch,
          group.holdsAny(fine),
          () -> {
            if (group.holdsAny(fine)) {
              group.revoke(fine, false);
            } else if (asks) {
              group.grantOnce(fine);
            } else {
              group.grant(fine);
            }
          });
    }
  }

  private void offer(AppGroup group, int id, boolean checked, Runnable choose) {
    CompoundButton button = requireViewById(id);
    button.setVisibility(View.VISIBLE);
    button.setChecked(checked);
    button.setOnClickListener(
        view -> {
          choose.run();
          show(group);
        });
  }
}

package dev.morula.permissions;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.graphics.Typeface;
import android.os.Build;
import android.os.Bundle;
import android.os.Process;
import android.permission.PermissionManager;
import android.text.SpannableString;
import android.text.TextUtils;
import android.text.style.StyleSpan;
import android.util.Log;
import android.view.View;
import android.widget.ImageView;
import android.widget.RadioButton;
import android.widget.TextView;
import com.android.permissioncontroller.R;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks the questions of one request in turn, and answers the app that made it. */
public final class GrantPermissionsActivity extends Activity {
  private static final String NEXT = "next";
  private static final String AWAY = "away";
  private static final int SELECTING = 1;
  private static final int IN_SETTINGS = 2;

  private final List<AppGroup> groups = new ArrayList<>();
  private final Set<String> affected = new LinkedHashSet<>();
  private String app = "";
  private String[] requested = {};
  private int next;

  /** Whether another screen is getting the answer to the question at hand. */
  private boolean away;

  @Override
  protected void onCreate(@Nullable Bundle saved) {
    super.onCreate(saved);
    // The system asks for an app that predates the permission to notify.
    String caller =
        getLaunchedFromUid() == Process.SYSTEM_UID && getCallingPackage() == null
            ? getIntent().getStringExtra(Intent.EXTRA_PACKAGE_NAME)
            : getCallingPackage();
    String[] names =
        getIntent().getStringArrayExtra(PackageManager.EXTRA_REQUEST_PERMISSIONS_NAMES);
    if (caller == null || names == null) {
      finish();
      return;
    }
    app = caller;
    requested = names;
    setFinishOnTouchOutside(false);
    List<AppGroup> declared = AppGroup.of(this, app);
    for (String permission : requested) {
      declared.stream()
          .filter(group -> group.declared.contains(permission))
          .forEach(group -> include(group, permission));
    }
    if (saved != null) {
      next = saved.getInt(NEXT);
      away = saved.getBoolean(AWAY);
    } else if (groups.stream().anyMatch(this::asksForBackgroundTooSoon)) {
      Log.e(
          "GrantPermissionsViewModel",
          "For R+ apps, background permissions must be requested after foreground permissions are already granted");
      next = groups.size();
    }
    if (!away) {
      ask();
    }
  }

  /** A permission brings along those that were split from it, but for background access. */
  private void include(AppGroup group, String permission) {
    if (!groups.contains(group)) {
      groups.add(group);
    }
    if (affected.add(permission)) {
      for (PermissionManager.SplitPermissionInfo split :
          requireNonNull(getSystemService(PermissionManager.class)).getSplitPermissions()) {
        if (split.getSplitPermission().equals(permission)
            && group.app.targetSdkVersion < split.getTargetSdk()) {
          split.getNewPermissions().stream()
              .filter(implied -> group.foreground().contains(implied))
              .forEach(implied -> include(group, implied));
        }
      }
    }
  }

  private boolean asksForBackgroundTooSoon(AppGroup group) {
    return group.app.targetSdkVersion >= Build.VERSION_CODES.R
        && wanted(group).stream().anyMatch(AppGroup::isBackground)
        && !group.holdsAny(group.foreground());
  }

  private List<String> wanted(AppGroup group) {
    return group.declared.stream().filter(affected::contains).toList();
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    state.putInt(NEXT, next);
    state.putBoolean(AWAY, away);
  }

  private void ask() {
    if (next >= groups.size()) {
      finish();
      return;
    }
    AppGroup group = groups.get(next);
    List<String> wanted =
        wanted(group).stream().filter(permission -> !AppGroup.isBackground(permission)).toList();
    Prompt prompt = Prompt.of(group, wanted(group), /* bySystem= */ getCallingPackage() == null);
    switch (prompt) {
      case NONE -> answer(() -> {});
      case GRANT -> answer(() -> grant(group, wanted, group.isOneTime()));
      case SETTINGS -> leaveFor(AppPermissionActivity.intent(this, group), IN_SETTINGS);
      default -> show(group, wanted, prompt);
    }
  }

  private void show(AppGroup group, List<String> wanted, Prompt prompt) {
    setContentView(R.layout.question);
    this.<ImageView>requireViewById(R.id.permission_icon)
        .setImageDrawable(group.item().loadUnbadgedIcon(getPackageManager()));
    this.<TextView>requireViewById(R.id.permission_message).setText(message(group, prompt));
    boolean again = wanted.stream().anyMatch(group::wasRefused);
    int refusal =
        again ? R.id.permission_deny_and_dont_ask_again_button : R.id.permission_deny_button;
    switch (prompt) {
      case BASIC -> offer(R.id.permission_allow_button, () -> answer(() -> group.grant(wanted)));
      case PHOTOS, MORE_PHOTOS -> {
        offer(
            R.id.permission_allow_selected_button,
            () -> leaveFor(group.selectionIntent(), SELECTING));
        offer(R.id.permission_allow_all_button, () -> answer(() -> group.grant(wanted)));
        if (prompt == Prompt.MORE_PHOTOS) {
          refusal = R.id.permission_dont_allow_more_selected_button;
        }
      }
      default -> {
        TextView whileInUse =
            offer(
                R.id.permission_allow_foreground_only_button,
                () -> answer(() -> grant(group, wanted, false)));
        offer(
            R.id.permission_allow_one_time_button, () -> answer(() -> grant(group, wanted, true)));
        if (prompt == Prompt.ACCURACY) {
          requireViewById(R.id.permission_location_accuracy_radio_group)
              .setVisibility(View.VISIBLE);
        } else if (prompt == Prompt.UPGRADE_TO_PRECISE) {
          whileInUse.setText(R.string.change_to_precise);
          this.<TextView>requireViewById(refusal).setText(R.string.keep_approximate);
        }
      }
    }
    offer(
        refusal,
        () -> answer(() -> group.refuse(prompt == Prompt.MORE_PHOTOS ? List.of() : wanted)));
  }

  private CharSequence message(AppGroup group, Prompt prompt) {
    var label = new SpannableString(group.app.loadLabel(getPackageManager()));
    label.setSpan(new StyleSpan(Typeface.BOLD), 0, label.length(), 0);
    int question =
        group.kind == null
            ? R.string.ask_other
            : prompt == Prompt.UPGRADE_TO_PRECISE
                ? R.string.ask_precise
                : prompt == Prompt.MORE_PHOTOS
                    ? R.string.ask_more_photos
                    : group.kind == PermissionGroup.LOCATION
                            && !affected.contains(AppGroup.FINE)
                            && group.app.targetSdkVersion >= Build.VERSION_CODES.S
                        ? R.string.ask_approximate
                        : group.kind.question;
    return TextUtils.expandTemplate(
        getText(question), label, group.item().loadLabel(getPackageManager()));
  }

  private void grant(AppGroup group, List<String> wanted, boolean once) {
    List<String> allowed = new ArrayList<>(wanted);
    RadioButton approximate = findViewById(R.id.permission_location_accuracy_radio_coarse);
    if (approximate != null && approximate.isChecked() && allowed.remove(AppGroup.FINE)) {
      group.refuse(List.of(AppGroup.FINE));
    }
    if (once) {
      // What the app holds for good stays so.
      allowed.removeIf(group::holds);
      group.grantOnce(allowed);
    } else {
      group.grant(allowed);
    }
  }

  private TextView offer(int id, Runnable action) {
    TextView button = requireViewById(id);
    button.setVisibility(View.VISIBLE);
    button.setOnClickListener(
        view -> {
          if (!away && !isFinishing()) {
            action.run();
          }
        });
    return button;
  }

  private void answer(Runnable effect) {
    effect.run();
    next++;
    ask();
  }

  private void leaveFor(Intent screen, int request) {
    away = true;
    startActivityForResult(screen, request);
  }

  @Override
  protected void onActivityResult(int request, int result, @Nullable Intent data) {
    away = false;
    if (next >= groups.size()) {
      finish();
    } else if (request == IN_SETTINGS) {
      answer(() -> groups.get(next).refuse(groups.get(next).background()));
    } else if (result == RESULT_OK) {
      answer(groups.get(next)::grantSelection);
    } else {
      ask();
    }
  }

  /** However the dialog ends, the app learns what it holds now. */
  @Override
  public void finish() {
    int[] results =
        Stream.of(requested)
            .mapToInt(permission -> getPackageManager().checkPermission(permission, app))
            .toArray();
    setResult(
        RESULT_OK,
        new Intent(PackageManager.ACTION_REQUEST_PERMISSIONS)
            .putExtra(PackageManager.EXTRA_REQUEST_PERMISSIONS_NAMES, requested)
            .putExtra(PackageManager.EXTRA_REQUEST_PERMISSIONS_RESULTS, results));
    super.finish();
  }
}

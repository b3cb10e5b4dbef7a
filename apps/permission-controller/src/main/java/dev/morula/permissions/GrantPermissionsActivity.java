package dev.morula.permissions;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.os.Bundle;
import android.permission.PermissionManager;
import android.util.Log;
import android.widget.TextView;
import com.android.permissioncontroller.R;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks the questions of one request in turn, and answers the app that made it. */
public final class GrantPermissionsActivity extends Activity {
  private static final String OPEN_QUESTIONS = "open";
  private static final int REFUSALS =
      PackageManager.FLAG_PERMISSION_USER_SET | PackageManager.FLAG_PERMISSION_USER_FIXED;

  private final ArrayList<String> open = new ArrayList<>();
  private String app = "";
  private String[] requested = {};

  @Override
  protected void onCreate(@Nullable Bundle savedInstanceState) {
    super.onCreate(savedInstanceState);
    String caller = getCallingPackage();
    String[] names =
        getIntent().getStringArrayExtra(PackageManager.EXTRA_REQUEST_PERMISSIONS_NAMES);
    if (caller == null || names == null) {
      finish();
      return;
    }
    app = caller;
    requested = names;
    setFinishOnTouchOutside(false);
    List<String> saved =
        savedInstanceState == null ? null : savedInstanceState.getStringArrayList(OPEN_QUESTIONS);
    open.addAll(saved != null ? saved : askable());
    askNext();
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    state.putStringArrayList(OPEN_QUESTIONS, open);
  }

  private List<String> askable() {
    PermissionManager permissions = requireNonNull(getSystemService(PermissionManager.class));
    List<String> askable = new ArrayList<>();
    for (String permission : requested) {
      if (permission != null
          && permissions.getPermissionRequestState(app, permission, getDeviceId())
              == Context.PERMISSION_REQUEST_STATE_REQUESTABLE) {
        askable.add(permission);
      }
    }
    return askable;
  }

  private void askNext() {
    if (open.isEmpty()) {
      finish();
      return;
    }
    setContentView(R.layout.question);
    TextView message = requireViewById(R.id.permission_message);
    try {
      PackageManager packages = getPackageManager();
      message.setText(
          getString(
              R.string.question,
              packages.getApplicationInfo(app, 0).loadLabel(packages),
              packages.getPermissionInfo(open.get(0), 0).loadLabel(packages)));
    } catch (PackageManager.NameNotFoundException e) {
      Log.w("GrantPermissions", "The app or its permission is gone", e);
      finish();
    }
    requireViewById(R.id.permission_allow_button).setOnClickListener(view -> answer(true));
    requireViewById(R.id.permission_deny_button).setOnClickListener(view -> answer(false));
  }

  private void answer(boolean allow) {
    PackageManager packages = getPackageManager();
    List<String> covered =
        open.stream().filter(other -> PermissionGroups.areTogether(open.get(0), other)).toList();
    for (String permission : covered) {
      boolean refusedBefore =
          (packages.getPermissionFlags(permission, app, getUser()) & REFUSALS) != 0;
      int flags = allow ? 0 : refusedBefore ? REFUSALS : PackageManager.FLAG_PERMISSION_USER_SET;
      packages.updatePermissionFlags(permission, app, REFUSALS, flags, getUser());
      if (allow) {
        packages.grantRuntimePermission(app, permission, getUser());
      }
    }
    open.removeAll(covered);
    askNext();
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

package dev.morula.permissions;

import android.app.Activity;
import android.content.Intent;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import com.android.permissioncontroller.R;
import java.util.List;

/** An app's groups of permissions, under "Allowed" and "Not allowed". */
public final class AppPermissionsActivity extends Activity {
  @Override
  protected void onResume() {
    super.onResume();
    setContentView(R.layout.groups);
    List<AppGroup> groups =
        AppGroup.of(this, getIntent().getStringExtra(Intent.EXTRA_PACKAGE_NAME));
    for (AppGroup group : groups) {
      ViewGroup list = requireViewById(group.holdsAny(group.declared) ? R.id.allowed : R.id.denied);
      var row = (TextView) getLayoutInflater().inflate(R.layout.group, list, false);
      row.setText(group.item().loadLabel(getPackageManager()));
      row.setOnClickListener(view -> startActivity(AppPermissionActivity.intent(this, group)));
      list.addView(row);
      list.setVisibility(View.VISIBLE);
    }
    this.<TextView>requireViewById(R.id.app_name)
        .setText(
            groups.isEmpty()
                ? getText(R.string.no_permissions)
                : groups.get(0).app.loadLabel(getPackageManager()));
  }
}

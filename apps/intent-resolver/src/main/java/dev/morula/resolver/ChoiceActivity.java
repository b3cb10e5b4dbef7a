package dev.morula.resolver;

import static android.content.Intent.FLAG_ACTIVITY_FORWARD_RESULT;
import static android.content.Intent.FLAG_ACTIVITY_PREVIOUS_IS_TOP;

import android.app.Activity;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.graphics.drawable.Drawable;
import android.view.ViewGroup;
import android.widget.TextView;
import java.util.ArrayList;
import java.util.List;

/** Lists the activities that match an intent, and forwards it to the one that is tapped. */
abstract class ChoiceActivity extends Activity {
  private static final int ICON_DP = 36;

  /** Offers the matches of {@code target} that its sender may start, but for {@code excluded}. */
  final void offer(Intent target, CharSequence title, List<ComponentName> excluded) {
    List<ResolveInfo> matches =
        new ArrayList<>(
            getPackageManager().queryIntentActivities(target, PackageManager.MATCH_DEFAULT_ONLY));
    matches.removeIf(
        match ->
            !senderMayStart(match.activityInfo)
                || excluded.contains(match.activityInfo.getComponentName()));
    if (matches.size() == 1) {
      forward(target, matches.get(0));
      return;
    }
    setTitle(title);
    setContentView(R.layout.choices);
    ViewGroup list = requireViewById(R.id.choices);
    if (matches.isEmpty()) {
      addRow(list).setText(R.string.no_apps);
    }
    int iconSize = Math.round(ICON_DP * getResources().getDisplayMetrics().density);
    for (ResolveInfo match : matches) {
      Drawable icon = match.loadIcon(getPackageManager());
      icon.setBounds(0, 0, iconSize, iconSize);
      TextView row = addRow(list);
      row.setCompoundDrawablesRelative(icon, null, null, null);
      row.setText(match.loadLabel(getPackageManager()));
      row.setOnClickListener(view -> forward(target, match));
    }
  }

  private TextView addRow(ViewGroup list) {
    var row = (TextView) getLayoutInflater().inflate(R.layout.choice, list, false);
    list.addView(row);
    return row;
  }

  private boolean senderMayStart(ActivityInfo activity) {
    int sender = getLaunchedFromUid();
    return sender == activity.applicationInfo.uid
        || (activity.exported
            && (activity.permission == null
                || checkPermission(activity.permission, -1, sender)
                    == PackageManager.PERMISSION_GRANTED));
  }

  private void forward(Intent target, ResolveInfo choice) {
    Intent intent =
        new Intent(target)
            .setComponent(choice.activityInfo.getComponentName())
            .addFlags(FLAG_ACTIVITY_FORWARD_RESULT | FLAG_ACTIVITY_PREVIOUS_IS_TOP);
    startActivityAsCaller(intent, null, false, getUserId());
    finish();
  }
}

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
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import java.util.ArrayList;
import java.util.List;

/** Lists the activities that match an intent, and forwards it to the one that is tapped. */
abstract class ChoiceActivity extends Activity {
  private static final int ICON_DP = 36;

  final List<ResolveInfo> matches(Intent target) {
    return getPackageManager().queryIntentActivities(target, PackageManager.MATCH_DEFAULT_ONLY);
  }

  /**
   * Offers the best matches that the sender may start, but for {@code excluded}; true if several.
   */
  final boolean offer(Intent target, CharSequence title, List<ComponentName> excluded) {
    List<ResolveInfo> matches = new ArrayList<>(matches(target));
    matches.removeIf(
        match ->
            !senderMayStart(match.activityInfo)
                || excluded.contains(match.activityInfo.getComponentName()));
    int best = matches.isEmpty() ? 0 : matches.get(0).priority;
    matches.removeIf(match -> match.priority < best);
    if (matches.size() == 1) {
      forward(target, matches.get(0));
      return false;
    }
    setContentView(R.layout.choices);
    this.<TextView>requireViewById(android.R.id.title).setText(title);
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
      row.setOnClickListener(view -> onTap(view, target, match));
    }
    return !matches.isEmpty();
  }

  void onTap(View row, Intent target, ResolveInfo match) {
    forward(target, match);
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

  final void forward(Intent target, ResolveInfo choice) {
    Intent intent =
        new Intent(target)
            .setComponent(choice.activityInfo.getComponentName())
            .addFlags(FLAG_ACTIVITY_FORWARD_RESULT | FLAG_ACTIVITY_PREVIOUS_IS_TOP);
    startActivityAsCaller(intent, null, false, getUserId());
    finish();
  }
}

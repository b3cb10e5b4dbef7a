package dev.morula.resolver;

import static java.util.Objects.requireNonNullElse;

import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ResolveInfo;
import android.graphics.drawable.ColorDrawable;
import android.os.Bundle;
import android.util.Log;
import android.view.View;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gets an ambiguous intent in place of the activities that match it, and can remember a choice. */
public final class ResolverActivity extends ChoiceActivity {
  private @Nullable View selected;

  @Override
  protected void onCreate(@Nullable Bundle savedInstanceState) {
    super.onCreate(savedInstanceState);
    Intent target = new Intent(getIntent()).setComponent(null);
    if (offer(
        target,
        getString(
            target.hasCategory(Intent.CATEGORY_HOME) ? R.string.select_home : R.string.open_with),
        List.of())) {
      requireViewById(R.id.buttons).setVisibility(View.VISIBLE);
    }
  }

  /** The first tap selects, and a second one is as good as "Just once". */
  @Override
  void onTap(View row, Intent target, ResolveInfo match) {
    if (row.equals(selected)) {
      forward(target, match);
      return;
    }
    if (selected != null) {
      selected.setForeground(null);
    }
    selected = row;
    row.setForeground(new ColorDrawable(0x336F86CE));
    enable(R.id.button_once, () -> forward(target, match));
    enable(
        R.id.button_always,
        () -> {
          remember(target, match);
          forward(target, match);
        });
  }

  private void enable(int id, Runnable action) {
    requireViewById(id).setEnabled(true);
    requireViewById(id).setOnClickListener(view -> action.run());
  }

  /** The choice holds for intents like this one, until another app can take them too. */
  private void remember(Intent target, ResolveInfo choice) {
    var filter = new IntentFilter(target.getAction());
    requireNonNullElse(target.getCategories(), Set.<String>of()).forEach(filter::addCategory);
    filter.addCategory(Intent.CATEGORY_DEFAULT);
    String type = target.resolveType(this);
    if (type != null) {
      try {
        filter.addDataType(type);
      } catch (IntentFilter.MalformedMimeTypeException e) {
        Log.w("ResolverActivity", "Cannot remember a choice for the type " + type, e);
        return;
      }
    } else if (target.getScheme() != null) {
      filter.addDataScheme(target.getScheme());
    }
    ComponentName[] among =
        matches(target).stream()
            .map(match -> match.activityInfo.getComponentName())
            .toArray(ComponentName[]::new);
    getPackageManager()
        .addPreferredActivity(filter, choice.match, among, choice.activityInfo.getComponentName());
  }
}

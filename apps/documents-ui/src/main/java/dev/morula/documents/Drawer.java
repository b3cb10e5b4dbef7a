package dev.morula.documents;

import android.app.Activity;
import android.graphics.drawable.Drawable;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.ImageView;
import android.widget.ListView;
import android.widget.Toolbar;
import com.android.documentsui.R;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The list of roots, which slides over the folder. */
final class Drawer {
  private final Activity activity;
  private final Request request;
  private final View scrim;

  Drawer(Activity activity, Request request) {
    this.activity = activity;
    this.request = request;
    scrim = activity.requireViewById(R.id.scrim);
    scrim.setOnClickListener(view -> setOpen(false));
    activity
        .<Toolbar>requireViewById(R.id.roots_toolbar)
        .setTitle(
            request.action() == Request.Action.CREATE ? R.string.save_to : R.string.open_from);
  }

  boolean isOpen() {
    return scrim.getVisibility() == View.VISIBLE;
  }

  void setOpen(boolean open) {
    scrim.setVisibility(open ? View.VISIBLE : View.GONE);
    // A test that looks for "Downloads" must find the root, and not the title behind the drawer.
    activity
        .requireViewById(R.id.coordinator_layout)
        .setVisibility(open ? View.INVISIBLE : View.VISIBLE);
  }

  /** An empty choice is that of the recent files. */
  void show(List<Root> roots, Consumer<Optional<Root>> chosen) {
    List<Optional<Root>> entries = new ArrayList<>();
    if (request.opensFiles()) {
      entries.add(Optional.empty());
    }
    roots.forEach(root -> entries.add(Optional.of(root)));
    ListView list = activity.requireViewById(R.id.roots_list);
    list.setAdapter(
        new ArrayAdapter<>(activity, R.layout.item, android.R.id.title, entries) {
          @Override
          public View getView(int position, @Nullable View reused, ViewGroup parent) {
            View row = super.getView(position, reused, parent);
            Optional<Root> root = entries.get(position);
            DocList.label(
                row,
                root.map(Root::title).orElse(activity.getString(R.string.recent)),
                root.map(Root::summary).orElse(""));
            ImageView icon = row.requireViewById(R.id.icon_mime);
            icon.setPaddingRelative(
                icon.getLayoutParams().width / 5, 0, icon.getLayoutParams().width / 5, 0);
            icon.setImageDrawable(
                root.map(Drawer.this::iconOf)
                    .orElse(
                        activity.getDrawable(
                            root.isEmpty() ? R.drawable.recent : R.drawable.folder)));
            return row;
          }
        });
    list.setOnItemClickListener(
        (parent, view, position, id) -> {
          setOpen(false);
          chosen.accept(entries.get(position));
        });
  }

  private @Nullable Drawable iconOf(Root root) {
    Drawable icon =
        root.icon() == 0
            ? null
            : activity.getPackageManager().getDrawable(root.packageName(), root.icon(), null);
    if (icon != null && icon.canApplyTheme()) {
      icon.mutate().applyTheme(activity.getTheme());
    }
    return icon;
  }
}

package dev.morula.launcher;

import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.TextView;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows each app as its icon above its label. */
final class AppGrid extends BaseAdapter {
  private static final int ICON_DP = 56;

  private final Consumer<App> onTap;
  private List<App> apps = List.of();

  AppGrid(Consumer<App> onTap) {
    this.onTap = onTap;
  }

  void show(List<App> apps) {
    this.apps = apps;
    notifyDataSetChanged();
  }

  @Override
  public int getCount() {
    return apps.size();
  }

  @Override
  public App getItem(int position) {
    return apps.get(position);
  }

  @Override
  public long getItemId(int position) {
    return position;
  }

  @Override
  public View getView(int position, @Nullable View recycled, ViewGroup parent) {
    TextView cell =
        (TextView)
            (recycled != null
                ? recycled
                : LayoutInflater.from(parent.getContext()).inflate(R.layout.app, parent, false));
    App app = getItem(position);
    int size = Math.round(ICON_DP * parent.getResources().getDisplayMetrics().density);
    app.icon.setBounds(0, 0, size, size);
    cell.setCompoundDrawables(null, app.icon, null, null);
    cell.setText(app.label);
    cell.setContentDescription(app.label);
    cell.setOnClickListener(view -> onTap.accept(app));
    return cell;
  }
}

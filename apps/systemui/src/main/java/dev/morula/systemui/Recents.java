package dev.morula.systemui;

import static java.util.Objects.requireNonNullElse;

import android.app.ActivityManager;
import android.app.ActivityManager.RecentTaskInfo;
import android.app.ActivityOptions;
import android.app.ActivityTaskManager;
import android.app.KeyguardManager;
import android.app.WindowConfiguration;
import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.content.res.Configuration;
import android.graphics.Bitmap;
import android.graphics.drawable.AdaptiveIconDrawable;
import android.os.UserHandle;
import android.view.Gravity;
import android.view.View;
import android.view.WindowManager;
import android.widget.HorizontalScrollView;
import android.widget.ImageView;
import android.widget.LinearLayout;
import android.widget.TextView;
import android.widget.Toast;
import com.android.systemui.R;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The recent tasks as a row of cards, the latest at the right. */
final class Recents implements Component {
  private static final int MAX_CARDS = 16;
  private static final float CARD_SCALE = 0.6f;

  private final Views views;
  private final Panel panel;
  private final List<RecentTaskInfo> tasks = new ArrayList<>();
  private final Map<Integer, @Nullable Bitmap> snapshots = new HashMap<>();
  private boolean choosingSecond;

  Recents(Views views) {
    this.views = views;
    panel =
        new Panel(
                views,
                WindowManager.LayoutParams.TYPE_NAVIGATION_BAR_PANEL,
                "Recents",
                this::content)
            .onBack(this::collapsePanels);
  }

  @Override
  public void toggleRecents() {
    if (panel.isShowing()) {
      // A second press goes to the task before, as on Android.
      open(tasks.size() > 1 && tasks.get(0).isVisible ? 1 : 0);
    } else if (!views.context.getSystemService(KeyguardManager.class).isKeyguardLocked()) {
      tasks.addAll(
          ActivityTaskManager.getInstance().getRecentTasks(MAX_CARDS, 0, UserHandle.USER_CURRENT));
      for (RecentTaskInfo task : tasks) {
        snapshots.put(
            task.taskId,
            Remote.<@Nullable Bitmap>call(
                () -> Remote.windowManager().snapshotTaskForRecents(task.taskId)));
      }
      panel.show();
    }
  }

  @Override
  public void collapsePanels() {
    panel.hide();
    tasks.clear();
    snapshots.clear();
    choosingSecond = false;
  }

  @Override
  public void onConfigurationChanged() {
    panel.refresh();
  }

  private void open(int index) {
    if (index < tasks.size()) {
      start(tasks.get(index), choosingSecond);
    }
    collapsePanels();
  }

  /** Returns whether the task has started, and tells the user if not. */
  private boolean start(RecentTaskInfo task, boolean beside) {
    ActivityOptions options = ActivityOptions.makeBasic();
    options.setLaunchWindowingMode(
        beside
            ? WindowConfiguration.WINDOWING_MODE_MULTI_WINDOW
            : WindowConfiguration.WINDOWING_MODE_UNDEFINED);
    int result;
    try {
      result =
          Remote.call(
              () ->
                  ActivityTaskManager.getService()
                      .startActivityFromRecents(task.taskId, options.toBundle()));
    } catch (IllegalArgumentException taskIsGone) {
      result = ActivityManager.START_CLASS_NOT_FOUND;
    }
    if (ActivityManager.isStartResultFatalError(result)) {
      Toast.makeText(
              views.context,
              result == ActivityManager.START_CANCELED ? R.string.split_refused : R.string.app_gone,
              Toast.LENGTH_SHORT)
          .show();
      return false;
    }
    return true;
  }

  private void beginSplit(RecentTaskInfo first) {
    choosingSecond = start(first, false);
    tasks.remove(first);
    panel.show();
  }

  private void remove(List<RecentTaskInfo> removed) {
    for (RecentTaskInfo task : removed) {
      Remote.call(() -> ActivityTaskManager.getService().removeTask(task.taskId));
      tasks.remove(task);
    }
    if (tasks.isEmpty()) {
      collapsePanels();
    } else {
      panel.show();
    }
  }

  private View content() {
    LinearLayout screen = views.spaced(views.column(), 24);
    screen.setGravity(Gravity.CENTER);
    screen.setFitsSystemWindows(true);
    screen.setBackgroundResource(R.color.secondary_container);
    screen.setOnClickListener(view -> collapsePanels());
    screen.setClipChildren(false);
    if (tasks.isEmpty()) {
      screen.addView(
          views.text(R.string.no_recents, 16, R.color.on_surface_variant),
          views.size(Views.WRAP, Views.WRAP));
      return screen;
    }
    screen.addView(cards());
    screen.addView(
        choosingSecond
            ? views.text(R.string.split_second, 14, R.color.on_surface_variant)
            : views.textButton(
                views.context.getText(R.string.clear_all),
                R.color.surface_bright,
                () -> remove(List.copyOf(tasks))),
        views.size(Views.WRAP, 40));
    return screen;
  }

  private View cards() {
    Configuration screen = views.context.getResources().getConfiguration();
    // The header, the button and the bars need their room even on a screen that is not high.
    float scale = Math.min(CARD_SCALE, (screen.screenHeightDp - 180f) / screen.screenHeightDp);
    int width = Math.round(screen.screenWidthDp * scale);
    int height = Math.round(screen.screenHeightDp * scale);
    LinearLayout row =
        views.padded(views.spaced(views.row(), 16), (screen.screenWidthDp - width) / 2, 0);
    for (RecentTaskInfo task : tasks) {
      LinearLayout card = views.column();
      card.setLayoutDirection(View.LAYOUT_DIRECTION_LOCALE);
      CharSequence label = addHeader(card, task);
      card.addView(snapshot(task, label), views.size(width, height));
      row.addView(
          new Swipeable(views, card, Swipeable.Direction.UP, () -> remove(List.of(task))),
          views.size(width, Views.WRAP));
    }
    row.setClipChildren(false);
    var scroller = new HorizontalScrollView(views.context);
    scroller.setLayoutDirection(View.LAYOUT_DIRECTION_RTL);
    scroller.setHorizontalScrollBarEnabled(false);
    scroller.setClipChildren(false);
    scroller.addView(row);
    return scroller;
  }

  /** Returns the task's label. */
  private CharSequence addHeader(LinearLayout card, RecentTaskInfo task) {
    PackageManager packages = views.context.getPackageManager();
    var icon = new ImageView(views.context);
    CharSequence label = task.realActivity.getPackageName();
    try {
      ActivityInfo activity = packages.getActivityInfo(task.realActivity, 0);
      icon.setImageDrawable(activity.loadIcon(packages));
      label =
          requireNonNullElse(
              task.taskDescription.getLabel(), activity.applicationInfo.loadLabel(packages));
    } catch (PackageManager.NameNotFoundException gone) {
      icon.setImageDrawable(packages.getDefaultActivityIcon());
    }
    TextView title = Views.medium(views.text(label, 14, R.color.on_surface));
    title.setSingleLine();
    LinearLayout header = views.padded(views.spaced(views.row(), 10), 4, 0);
    icon.setBackground(views.rounded(android.R.color.transparent, 14));
    icon.setClipToOutline(icon.getDrawable() instanceof AdaptiveIconDrawable);
    header.addView(icon, views.size(28, 28));
    header.addView(title, Views.stretch());
    if (!choosingSecond && tasks.size() > 1) {
      header.addView(
          views.iconButton(
              R.drawable.split,
              R.string.split,
              android.R.color.transparent,
              () -> beginSplit(task)),
          views.size(40, 40));
    }
    card.addView(header, views.size(Views.MATCH, 48));
    return label;
  }

  private View snapshot(RecentTaskInfo task, CharSequence label) {
    var picture = new ImageView(views.context);
    picture.setId(R.id.snapshot);
    picture.setContentDescription(label);
    picture.setImageBitmap(snapshots.get(task.taskId));
    picture.setScaleType(ImageView.ScaleType.FIT_START);
    picture.setBackground(views.rounded(R.color.surface_bright, 20));
    picture.setClipToOutline(true);
    picture.setOnClickListener(view -> open(tasks.indexOf(task)));
    return picture;
  }
}

package dev.morula.server.windows.splash;

import static java.util.Objects.requireNonNull;

import android.content.Context;
import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.util.Slog;
import android.view.View;
import android.view.WindowManager;
import android.window.SplashScreenView;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The splash screen of the task that is starting. Call it on the loop; its window belongs to the
 * main thread.
 */
public final class SplashScreens {
  /** A launch that is quicker than this shows none. */
  static final Duration DELAY = Duration.ofMillis(500);

  private static final String TAG = "SplashScreens";

  private record Starting(int taskId, ActivityInfo activity, Loop.Timer show) {}

  private final Context context;
  private final Loop loop;
  private @Nullable Starting starting;

  /** The main thread's. */
  private @Nullable View shown;

  public SplashScreens(Context context, Loop loop) {
    this.context = context;
    this.loop = loop;
  }

  /** An activity has been started into a new task, or needs a process. */
  public void begin(int taskId, ActivityInfo activity) {
    if (starting == null || starting.taskId() != taskId) {
      end();
      starting =
          new Starting(taskId, activity, loop.schedule(DELAY, () -> onMain(activity, this::show)));
    }
  }

  /** Ends the splash screen, unless its task is still the one in front and has not drawn. */
  public void keepOnlyFor(int taskId) {
    if (starting != null && starting.taskId() != taskId) {
      end();
    }
  }

  /**
   * An activity of the task has drawn. {@code handOver} is given the view on the loop, if the app
   * is to end it itself.
   */
  public void drawn(
      int taskId, @Nullable Consumer<SplashScreenView.SplashScreenViewParcelable> handOver) {
    if (starting == null || starting.taskId() != taskId) {
      return;
    }
    if (handOver != null) {
      onMain(
          starting.activity(),
          view -> {
            // The copy takes its sizes from a view that has been laid out.
            int side =
                View.MeasureSpec.makeMeasureSpec(
                    context.getResources().getDisplayMetrics().widthPixels,
                    View.MeasureSpec.EXACTLY);
            view.measure(side, side);
            view.layout(0, 0, view.getMeasuredWidth(), view.getMeasuredHeight());
            var copy = new SplashScreenView.SplashScreenViewParcelable(view);
            loop.post(() -> handOver.accept(copy));
          });
    }
    end();
  }

  private void end() {
    if (starting != null) {
      starting.show().cancel();
      starting = null;
      context.getMainExecutor().execute(this::hide);
    }
  }

  private void onMain(ActivityInfo activity, Consumer<SplashScreenView> use) {
    context
        .getMainExecutor()
        .execute(
            () -> {
              try {
                use.accept(SplashViews.of(context, activity));
              } catch (PackageManager.NameNotFoundException | RuntimeException e) {
                // An app's resources must not end the system.
                Slog.w(TAG, "No splash screen for " + activity.name, e);
              }
            });
  }

  private void show(SplashScreenView view) {
    var attributes = new WindowManager.LayoutParams(WindowManager.LayoutParams.TYPE_PHONE);
    attributes.flags =
        WindowManager.LayoutParams.FLAG_NOT_FOCUSABLE
            | WindowManager.LayoutParams.FLAG_NOT_TOUCHABLE
            | WindowManager.LayoutParams.FLAG_LAYOUT_IN_SCREEN;
    attributes.inputFeatures = WindowManager.LayoutParams.INPUT_FEATURE_NO_INPUT_CHANNEL;
    attributes.setFitInsetsTypes(0);
    attributes.setTitle("Splash Screen");
    windows().addView(view, attributes);
    shown = view;
  }

  private void hide() {
    if (shown != null) {
      windows().removeViewImmediate(shown);
      shown = null;
    }
  }

  private WindowManager windows() {
    return requireNonNull(context.getSystemService(WindowManager.class));
  }
}

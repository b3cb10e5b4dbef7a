package dev.morula.server.services.notification;

import android.os.Binder;
import android.os.IBinder;
import android.util.Slog;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows toasts one after another. It belongs to the loop. */
final class ToastQueue {
  // AOSP's NotificationManagerService has these.
  static final Duration SHORT = Duration.ofSeconds(2);
  static final Duration LONG = Duration.ofMillis(3500);
  static final int MAX_PER_PACKAGE = 5;

  /** Whoever draws a toast. */
  interface Presenter {
    /** Returns false if it cannot show, because its process is gone. */
    boolean show(IBinder windowToken);

    void hide();
  }

  /** The window manager's leave for one toast window. */
  interface WindowTokens {
    void add(IBinder token);

    void remove(IBinder token);
  }

  /** A toast, which its app knows by {@code token}. */
  record Toast(String packageName, IBinder token, boolean isLong, Presenter presenter) {}

  private record Showing(IBinder windowToken, Loop.Timer timeout) {}

  private final Loop loop;
  private final WindowTokens windows;
  private final List<Toast> queue = new ArrayList<>();
  private @Nullable Showing showing;

  ToastQueue(Loop loop, WindowTokens windows) {
    this.loop = loop;
    this.windows = windows;
  }

  /** A toast that is already queued keeps its place. Returns false if the app has too many. */
  boolean enqueue(Toast toast) {
    if (queue.stream().anyMatch(queued -> queued.token().equals(toast.token()))) {
      return true;
    }
    if (queue.stream().filter(queued -> queued.packageName().equals(toast.packageName())).count()
        >= MAX_PER_PACKAGE) {
      Slog.e(
          "NotificationService",
          "Package has already queued "
              + MAX_PER_PACKAGE
              + " toasts. Not showing more. Package="
              + toast.packageName());
      return false;
    }
    queue.add(toast);
    showNext();
    return true;
  }

  void cancel(IBinder token) {
    if (showing != null && queue.getFirst().token().equals(token)) {
      showing.timeout().cancel();
      queue.getFirst().presenter().hide();
      windows.remove(showing.windowToken());
      showing = null;
    }
    queue.removeIf(toast -> toast.token().equals(token));
    showNext();
  }

  private void showNext() {
    if (showing != null || queue.isEmpty()) {
      return;
    }
    Toast next = queue.getFirst();
    var windowToken = new Binder();
    windows.add(windowToken);
    showing =
        new Showing(
            windowToken,
            loop.scheduleEvent(next.isLong() ? LONG : SHORT, () -> cancel(next.token())));
    if (!next.presenter().show(windowToken)) {
      cancel(next.token());
    }
  }
}

package dev.morula.server.tools.automation;

import android.graphics.Rect;
import android.view.accessibility.AccessibilityNodeInfo;
import com.android.internal.annotations.GuardedBy;
import dev.morula.server.windows.accessibility.AccessibilityServices;
import dev.morula.server.windows.accessibility.Inspector;
import dev.morula.server.windows.display.Displays;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A display's views, for the viewer's inspector. Apps work harder while accessibility is on, so it
 * is on only while the inspector keeps asking.
 */
final class ViewTrees {
  private static final Duration LEASE = Duration.ofSeconds(5);

  /** For the windows to connect, once accessibility is on. */
  private static final Duration WARM_UP = Duration.ofSeconds(1);

  /** Compose offers it for each of its nodes, also in an app whose classes are renamed. */
  private static final String COMPOSE_ID = "androidx.compose.ui.semantics.id";

  /** Its bounds are left, top, right and bottom. A text that it lacks is empty. */
  record View(
      String type,
      String app,
      String id,
      String text,
      String description,
      List<Integer> bounds,
      List<String> flags,
      boolean composed,
      List<View> children) {}

  private final AccessibilityServices accessibility;
  private final Displays displays;
  private final IdleWait idle;

  @GuardedBy("this")
  private @Nullable Inspector inspector;

  @GuardedBy("this")
  private long readings;

  ViewTrees(AccessibilityServices accessibility, Displays displays, IdleWait idle) {
    this.accessibility = accessibility;
    this.displays = displays;
    this.idle = idle;
  }

  /** A tree for each window, top first. */
  synchronized List<View> of(int displayId) throws InterruptedException {
    Rect screen = displays.get(displayId).bounds();
    long reading = ++readings;
    try {
      if (inspector == null) {
        inspector = accessibility.inspect(/* withUnimportantViews= */ true);
        idle.linger(WARM_UP);
      }
      return inspector.readDisplay(displayId).stream().map(root -> describe(root, screen)).toList();
    } finally {
      CompletableFuture.delayedExecutor(LEASE.toMillis(), TimeUnit.MILLISECONDS)
          .execute(() -> releaseAfter(reading));
    }
  }

  private synchronized void releaseAfter(long reading) {
    if (reading == readings && inspector != null) {
      inspector.close();
      inspector = null;
    }
  }

  private static View describe(Inspector.Node node, Rect screen) {
    AccessibilityNodeInfo view = node.view();
    var bounds = new Rect();
    view.getBoundsInScreen(bounds);
    if (!bounds.intersect(screen)) {
      bounds.setEmpty();
    }
    Map<String, Boolean> flags =
        Map.of(
            "clickable",
            view.isClickable(),
            "long-clickable",
            view.isLongClickable(),
            "scrollable",
            view.isScrollable(),
            "checked",
            view.isChecked(),
            "selected",
            view.isSelected(),
            "focused",
            view.isFocused(),
            "password",
            view.isPassword(),
            "disabled",
            !view.isEnabled());
    return new View(
        Objects.toString(view.getClassName(), ""),
        Objects.toString(view.getPackageName(), ""),
        Objects.toString(view.getViewIdResourceName(), ""),
        Objects.toString(view.getText(), ""),
        Objects.toString(view.getContentDescription(), ""),
        List.of(bounds.left, bounds.top, bounds.right, bounds.bottom),
        flags.entrySet().stream()
            .filter(Map.Entry::getValue)
            .map(Map.Entry::getKey)
            .sorted()
            .toList(),
        view.getAvailableExtraData().contains(COMPOSE_ID),
        node.children().stream().map(child -> describe(child, screen)).toList());
  }
}

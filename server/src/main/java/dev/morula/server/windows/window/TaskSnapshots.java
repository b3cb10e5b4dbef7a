package dev.morula.server.windows.window;

import static java.util.Objects.requireNonNull;

import android.graphics.Bitmap;
import android.util.LruCache;
import android.view.WindowManager;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.windows.surface.Composition;
import dev.morula.server.windows.surface.SurfaceFlinger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * What tasks showed when they left the screen. The latest few are their windows' own buffers, so
 * that switching between them composes nothing; older ones are drawn small. Thread-safe.
 */
final class TaskSnapshots {
  private static final int UNDRAWN = 3;
  private static final int CAPACITY = 16;
  private static final int LONG_SIDE = 1200;

  private final SurfaceFlinger flinger;

  private final SequencedMap<Integer, Composition> undrawn = new LinkedHashMap<>();
  private final LruCache<Integer, Bitmap> drawn = new LruCache<>(CAPACITY);
  private final Executor painter =
      Executors.newSingleThreadExecutor(
          Thread.ofPlatform().name("TaskSnapshots").daemon().factory());

  private final PackageRegistry packages;
  private final AtomicReference<@Nullable Composition> tested = new AtomicReference<>();

  TaskSnapshots(PackageRegistry packages, SurfaceFlinger flinger) {
    this.packages = packages;
    this.flinger = flinger;
  }

  /** Takes a task's picture from the windows that are on the screen. Call it on the loop. */
  void keep(int taskId, List<WindowState> onScreen) {
    List<WindowState> own =
        onScreen.stream()
            .filter(
                window ->
                    window.hasSurface()
                        && window.container != null
                        && window.container.activity.taskId() == taskId)
            .toList();
    if (own.isEmpty()) {
      return;
    }
    boolean allowed =
        own.stream()
            .allMatch(
                window ->
                    !window.has(WindowManager.LayoutParams.FLAG_SECURE)
                        && allowsSnapshot(requireNonNull(window.container).activity));
    Composition picture =
        allowed
            ? flinger.compose(
                own.stream().map(window -> requireNonNull(window.surface)).toList(),
                own.getFirst().bounds)
            : null;
    painter.execute(() -> replace(taskId, picture));
  }

  /**
   * Remembers the screen as it is just before a tested app's activity leaves it. AndroidX Test
   * covers an activity with blank ones of its own in order to close it, and those are not worth
   * keeping.
   */
  void keepTested(ActivityToken leaving) {
    if (packages.delegations().isInstrumented(leaving.uid())
        && !leaving.component().getClassName().startsWith("androidx.test.")) {
      Composition before = tested.getAndSet(flinger.compose(leaving.displayId()));
      if (before != null) {
        before.close();
      }
    }
  }

  /** What {@link #keepTested} has kept, which is the caller's to close. */
  @Nullable Composition takeTested() {
    return tested.getAndSet(null);
  }

  /** Waits for the picture, which is null if there is none. */
  @Nullable Bitmap of(int taskId) {
    return CompletableFuture.<@Nullable Bitmap>supplyAsync(() -> draw(taskId), painter).join();
  }

  private void replace(int taskId, @Nullable Composition picture) {
    drawn.remove(taskId);
    Composition old = undrawn.remove(taskId);
    if (old != null) {
      old.close();
    }
    if (picture != null) {
      undrawn.put(taskId, picture);
    }
    if (undrawn.size() > UNDRAWN) {
      draw(undrawn.firstEntry().getKey());
    }
  }

  private @Nullable Bitmap draw(int taskId) {
    try (Composition picture = undrawn.remove(taskId)) {
      if (picture != null) {
        int side = Math.max(picture.bounds().width(), picture.bounds().height());
        Bitmap full = picture.toBitmap(Math.min(1, LONG_SIDE / (float) side));
        drawn.put(taskId, full.copy(Bitmap.Config.RGB_565, false));
        full.recycle();
      }
    }
    return drawn.get(taskId);
  }

  private static boolean allowsSnapshot(ActivityToken activity) {
    return activity.owner().allowsSnapshot(activity.token());
  }
}

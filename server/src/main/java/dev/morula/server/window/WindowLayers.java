package dev.morula.server.window;

import static java.util.Objects.requireNonNull;

import android.graphics.Rect;
import android.view.SurfaceControl;
import android.view.WindowManager;
import java.util.List;

/** Keeps SurfaceFlinger's layers in step with the windows. */
final class WindowLayers {
  private final SurfaceControl root;
  private final SurfaceControl dim;
  private final SurfaceControl.Transaction transaction = new SurfaceControl.Transaction();
  private List<WindowState> onScreen = List.of();

  WindowLayers(SurfaceControl root) {
    this.root = root;
    dim = new SurfaceControl.Builder().setName("Dim").setColorLayer().setParent(root).build();
  }

  void create(WindowState window) {
    window.surface =
        new SurfaceControl.Builder().setName(window.name()).setBLASTLayer().setParent(root).build();
  }

  /** The layer goes with the next {@link #place}, so that the screen changes once. */
  void destroy(WindowState window) {
    if (window.surface != null) {
      transaction.remove(window.surface);
      window.surface = null;
    }
    window.drawn = false;
    window.redrawing = false;
  }

  /** Takes over what a client has left for the window manager to apply. */
  void merge(SurfaceControl.Transaction client) {
    transaction.merge(client);
  }

  void place(List<WindowState> bottomToTop) {
    for (WindowState before : onScreen) {
      if (before.surface != null) {
        transaction.hide(before.surface);
      }
    }
    onScreen = bottomToTop;
    transaction.hide(dim);
    int z = 0;
    for (WindowState window : bottomToTop) {
      WindowManager.LayoutParams attributes = window.attributes;
      if (window.has(WindowManager.LayoutParams.FLAG_DIM_BEHIND)) {
        transaction
            .setLayer(dim, z++)
            .setCrop(dim, window.bounds)
            .setAlpha(dim, attributes.dimAmount)
            .show(dim);
      }
      SurfaceControl surface = requireNonNull(window.surface);
      Rect frame = window.frames.frame;
      transaction
          .reparent(surface, root)
          .setLayer(surface, z++)
          .setPosition(
              surface,
              frame.left - attributes.surfaceInsets.left,
              frame.top - attributes.surfaceInsets.top)
          .setAlpha(surface, attributes.alpha)
          .setSecure(surface, window.has(WindowManager.LayoutParams.FLAG_SECURE))
          .show(surface);
    }
    transaction.apply();
  }

  void placeDragShadow(SurfaceControl shadow, float x, float y, float alpha) {
    transaction
        .reparent(shadow, root)
        .setLayer(shadow, Integer.MAX_VALUE)
        .setPosition(shadow, x, y)
        .setAlpha(shadow, alpha)
        .show(shadow)
        .apply();
  }

  void removeDragShadow(SurfaceControl shadow) {
    transaction.remove(shadow).apply();
  }

  void close() {
    transaction.remove(dim).apply();
  }
}

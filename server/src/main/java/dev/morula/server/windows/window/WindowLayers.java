package dev.morula.server.windows.window;

import static java.util.Objects.requireNonNull;

import android.graphics.Rect;
import android.view.SurfaceControl;
import android.view.WindowManager;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps SurfaceFlinger's layers in step with the windows. */
final class WindowLayers implements Layers {
  private final SurfaceControl root;
  private final SurfaceControl dim;
  private final SurfaceControl.Transaction transaction = new SurfaceControl.Transaction();
  private final Map<WindowState, SurfaceControl> leashes = new HashMap<>();
  private List<WindowState> onScreen = List.of();

  WindowLayers(SurfaceControl root) {
    this.root = root;
    dim = new SurfaceControl.Builder().setName("Dim").setColorLayer().setParent(root).build();
  }

  @Override
  public void create(WindowState window) {
    window.surface =
        new SurfaceControl.Builder().setName(window.name()).setBLASTLayer().setParent(root).build();
  }

  @Override
  public void destroy(WindowState window) {
    if (window.surface != null) {
      transaction.remove(window.surface);
    }
    removeLeash(window);
  }

  @Override
  public SurfaceControl leash(WindowState window) {
    SurfaceControl leash =
        new SurfaceControl.Builder()
            .setName(window.name() + " leash")
            .setContainerLayer()
            .setParent(root)
            .build();
    transaction
        .reparent(requireNonNull(window.surface), leash)
        .setPosition(leash, window.frames.frame.left, window.frames.frame.top);
    removeLeash(window);
    leashes.put(window, leash);
    return leash;
  }

  private void removeLeash(WindowState window) {
    SurfaceControl leash = leashes.remove(window);
    if (leash != null) {
      transaction.remove(leash);
    }
  }

  @Override
  public void merge(SurfaceControl.Transaction client) {
    transaction.merge(client);
  }

  @Override
  public void place(List<WindowState> bottomToTop) {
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
      SurfaceControl leash = leashes.get(window);
      // Where a leash lies is for its holder to say.
      Rect frame = leash == null ? window.frames.frame : new Rect();
      transaction
          .reparent(surface, leash == null ? root : leash)
          .setLayer(leash == null ? surface : leash, z++)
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

  @Override
  public void placeDragShadow(SurfaceControl shadow, float x, float y, float alpha) {
    transaction
        .reparent(shadow, root)
        .setLayer(shadow, Integer.MAX_VALUE)
        .setPosition(shadow, x, y)
        .setAlpha(shadow, alpha)
        .show(shadow)
        .apply();
  }

  @Override
  public void removeDragShadow(SurfaceControl shadow) {
    transaction.remove(shadow).apply();
  }

  @Override
  public void close() {
    transaction.remove(dim).apply();
  }
}

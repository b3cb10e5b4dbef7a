package dev.morula.server.windows.window;

import android.view.SurfaceControl;
import java.util.List;

/** One display's layers, which follow its windows. */
interface Layers {
  /** Gives the window its surface. */
  void create(WindowState window);

  /** The layer goes with the next {@link #place}, so that the screen changes once. */
  void destroy(WindowState window);

  /** Takes over what a client has left for the window manager to apply. */
  void merge(SurfaceControl.Transaction client);

  /**
   * Puts a window under a new layer, by which an app may move it. The one before loses its hold.
   */
  SurfaceControl leash(WindowState window);

  /** Shows exactly these windows. */
  void place(List<WindowState> bottomToTop);

  void placeDragShadow(SurfaceControl shadow, float x, float y, float alpha);

  void removeDragShadow(SurfaceControl shadow);

  void close();
}

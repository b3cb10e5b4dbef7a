package dev.morula.runtime.camera;

import android.graphics.Canvas;
import java.io.IOException;

/** Something in front of a camera. */
interface Subject extends AutoCloseable {
  /** Draws it upright, into a field of this size whose centre is the canvas's origin. */
  void draw(Canvas canvas, int width, int height);

  /** Grows whenever it would be drawn differently. */
  default long changes() throws IOException {
    return 0;
  }

  @Override
  default void close() {}
}

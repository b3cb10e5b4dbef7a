package dev.morula.runtime.camera;

import android.util.Size;

/**
 * How a frame is made of the sensor's image: its middle is cut to a size, turned clockwise, and
 * then perhaps mirrored from left to right.
 */
record Framing(Size size, float zoom, int degrees, boolean mirrored) {
  Framing {
    degrees = Math.floorMod(degrees, 360);
  }

  /** As the sensor lies. */
  Framing(Size size, float zoom) {
    this(size, zoom, 0, false);
  }

  Size frameSize() {
    return degrees % 180 == 0 ? size : new Size(size.getHeight(), size.getWidth());
  }
}

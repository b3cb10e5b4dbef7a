package dev.morula.runtime.surface;

import android.graphics.Bitmap;
import dev.morula.runtime.link.Hidden;
import java.nio.Buffer;

/** A bitmap's pixels as the host's Skia keeps them: blue first, where Android has red first. */
public final class HostPixels {
  private HostPixels() {}

  @Hidden(value = Bitmap.class, member = "copyPixelsToBuffer")
  public static native void read(Bitmap from, Buffer to);

  @Hidden(value = Bitmap.class, member = "copyPixelsFromBuffer")
  public static native void write(Bitmap to, Buffer from);

  /** Turns one order into the other. */
  public static void swapRedAndBlue(byte[] pixels) {
    for (int at = 0; at < pixels.length; at += Integer.BYTES) {
      byte first = pixels[at];
      pixels[at] = pixels[at + 2];
      pixels[at + 2] = first;
    }
  }
}

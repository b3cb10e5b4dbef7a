package dev.morula.server.windows.surface;

import android.graphics.Bitmap;
import android.graphics.PixelFormat;
import android.view.Display;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.server.core.CommandLine;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.function.IntFunction;

/** The shell's {@code screencap [-p] [-d DISPLAY] [FILE]}. */
record Screencap(IntFunction<Bitmap> screen, DeviceFolder folder) {
  void run(CommandLine line) throws IOException {
    int display = Display.DEFAULT_DISPLAY;
    boolean png = false;
    String file = null;
    for (String argument = line.getNextArg(); argument != null; argument = line.getNextArg()) {
      if (argument.equals("-p")) {
        png = true;
      } else if (argument.equals("-d")) {
        display = Integer.parseInt(line.getNextArgRequired());
      } else if (argument.startsWith("-")) {
        throw new IllegalArgumentException("screencap has no option " + argument);
      } else {
        file = argument;
      }
    }
    Bitmap picture = screen.apply(display);
    byte[] bytes = png || (file != null && file.endsWith(".png")) ? png(picture) : raw(picture);
    picture.recycle();
    if (file == null) {
      line.getRawOutputStream().write(bytes);
    } else {
      Files.write(folder.toHost(file), bytes);
    }
  }

  private static byte[] png(Bitmap picture) {
    var out = new ByteArrayOutputStream();
    picture.compress(Bitmap.CompressFormat.PNG, 100, out);
    return out.toByteArray();
  }

  /** Width, height, pixel format and colour space (1 for sRGB), then the pixels. */
  private static byte[] raw(Bitmap picture) {
    ByteBuffer out = ByteBuffer.allocate(4 * Integer.BYTES + picture.getByteCount());
    out.order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(picture.getWidth())
        .putInt(picture.getHeight())
        .putInt(PixelFormat.RGBA_8888)
        .putInt(1);
    picture.copyPixelsToBuffer(out);
    return out.array();
  }
}

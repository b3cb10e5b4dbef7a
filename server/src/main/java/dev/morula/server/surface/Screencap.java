package dev.morula.server.surface;

import android.graphics.Bitmap;
import android.graphics.PixelFormat;
import dev.morula.protocol.DeviceFolder;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.ShellCommand;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.function.Supplier;

/** The shell's {@code screencap [-p] [-d DISPLAY] [FILE]}. */
record Screencap(Supplier<Bitmap> screen, DeviceFolder folder) implements ShellCommand {
  @Override
  public int run(CommandLine line) throws IOException {
    if (!"screencap".equals(line.getNextArg())) {
      throw new IllegalArgumentException("usage: screencap [-p] [-d display-id] [FILENAME]");
    }
    boolean png = false;
    String file = null;
    for (String argument = line.getNextArg(); argument != null; argument = line.getNextArg()) {
      if (argument.equals("-p")) {
        png = true;
      } else if (argument.equals("-d")) {
        String display = line.getNextArgRequired();
        if (!display.equals("0")) {
          throw new IllegalArgumentException("There is no display " + display);
        }
      } else if (argument.startsWith("-")) {
        throw new IllegalArgumentException("screencap has no option " + argument);
      } else {
        file = argument;
      }
    }
    Bitmap picture = screen.get();
    byte[] bytes = png || (file != null && file.endsWith(".png")) ? png(picture) : raw(picture);
    picture.recycle();
    if (file == null) {
      line.getRawOutputStream().write(bytes);
    } else {
      Files.write(folder.toHost(file), bytes);
    }
    return 0;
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

package dev.morula.runtime.movie;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.graphics.Bitmap;
import android.graphics.BlendMode;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Paint;
import android.graphics.Rect;
import android.util.Log;
import dev.morula.runtime.sys.Java2d;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The frames of a GIF, and the picture that they make at a time. */
final class Gif {
  /** The picture is held as ints too, so a header may not ask for more than this. */
  private static final long MAX_PIXELS = 1 << 24;

  private static final int MILLIS_PER_TICK = 10;

  /** {@code disposal} is the JDK's word for what becomes of its place before the next is drawn. */
  private record Frame(Rect place, int millis, String disposal) {}

  final int width;
  final int height;
  private final ImageReader reader;
  private final List<Frame> frames = new ArrayList<>();
  private final Bitmap picture;
  private @Nullable Bitmap beneath;
  private int drawn = -1;
  private int wanted;

  private Gif(ImageReader reader) throws IOException {
    this.reader = reader;
    Element screen = child(reader.getStreamMetadata(), "LogicalScreenDescriptor").orElseThrow();
    width = number(screen, "logicalScreenWidth");
    height = number(screen, "logicalScreenHeight");
    checkSize(width, height);
    try {
      while (true) {
        frames.add(describe(reader.getImageMetadata(frames.size())));
      }
    } catch (IndexOutOfBoundsException | IOException end) {
      // A file that is cut short has the frames before the cut.
      if (frames.isEmpty()) {
        throw new IOException("The GIF has no frame", end);
      }
    }
    picture = Bitmap.createBitmap(width, height, Bitmap.Config.ARGB_8888);
    picture.setDensity(Bitmap.DENSITY_NONE);
  }

  /** Null if the bytes are no GIF. */
  static @Nullable Gif decode(byte[] file) {
    if (!new String(file, 0, Math.min(file.length, 6), UTF_8).matches("GIF8[79]a")) {
      return null;
    }
    try {
      return Java2d.call(
          () -> {
            ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
            reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(file)));
            return new Gif(reader);
          });
    } catch (IOException damaged) {
      return null;
    }
  }

  private static Frame describe(IIOMetadata metadata) throws IOException {
    Element image = child(metadata, "ImageDescriptor").orElseThrow();
    var place = new Rect(0, 0, number(image, "imageWidth"), number(image, "imageHeight"));
    checkSize(place.width(), place.height());
    place.offset(number(image, "imageLeftPosition"), number(image, "imageTopPosition"));
    return child(metadata, "GraphicControlExtension")
        .map(
            it ->
                new Frame(
                    place,
                    MILLIS_PER_TICK * number(it, "delayTime"),
                    it.getAttribute("disposalMethod")))
        .orElseGet(() -> new Frame(place, 0, "none"));
  }

  private static void checkSize(long width, long height) throws IOException {
    if (width * height == 0 || width * height > MAX_PIXELS) {
      throw new IOException("No GIF can be " + width + "x" + height);
    }
  }

  private static Optional<Element> child(IIOMetadata metadata, String name) {
    var root = (Element) metadata.getAsTree(metadata.getNativeMetadataFormatName());
    return Optional.ofNullable((Element) root.getElementsByTagName(name).item(0));
  }

  private static int number(Element element, String attribute) {
    return Integer.parseInt(element.getAttribute(attribute));
  }

  int millis() {
    return frames.stream().mapToInt(Frame::millis).sum();
  }

  /**
   * Returns whether that is another frame's time. A frame lasts up to and with its last
   * millisecond.
   */
  synchronized boolean setTime(int millis) {
    int before = wanted;
    wanted = 0;
    for (int end = frames.getFirst().millis(); end < millis && wanted < frames.size() - 1; ) {
      end += frames.get(++wanted).millis();
    }
    return wanted != before;
  }

  synchronized void draw(Canvas canvas, float x, float y, @Nullable Paint paint) {
    if (wanted < drawn) {
      picture.eraseColor(Color.TRANSPARENT);
      drawn = -1;
    }
    while (drawn < wanted) {
      advance();
    }
    canvas.drawBitmap(picture, x, y, paint);
  }

  private void advance() {
    var canvas = new Canvas(picture);
    if (drawn >= 0 && frames.get(drawn).disposal().startsWith("restore")) {
      canvas.save();
      canvas.clipRect(frames.get(drawn).place());
      canvas.drawColor(Color.TRANSPARENT, BlendMode.CLEAR);
      if (beneath != null) {
        canvas.drawBitmap(beneath, 0, 0, null);
      }
      canvas.restore();
    }
    Frame frame = frames.get(++drawn);
    beneath =
        frame.disposal().equals("restoreToPrevious")
            ? picture.copy(Bitmap.Config.ARGB_8888, false)
            : null;
    try {
      BufferedImage image = Java2d.call(() -> reader.read(drawn));
      int[] colours =
          image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
      Bitmap part =
          Bitmap.createBitmap(
              colours, image.getWidth(), image.getHeight(), Bitmap.Config.ARGB_8888);
      canvas.drawBitmap(part, null, frame.place(), null);
      part.recycle();
    } catch (IOException | IndexOutOfBoundsException e) {
      Log.w("Movie", "Frame " + drawn + " is damaged: " + e);
    }
  }
}

package test.gl;

import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.graphics.Canvas;
import android.graphics.ImageDecoder;
import android.graphics.ImageFormat;
import android.graphics.Picture;
import android.graphics.PixelFormat;
import android.graphics.Rect;
import android.hardware.HardwareBuffer;
import android.media.Image;
import android.media.ImageReader;
import android.media.ImageWriter;
import android.os.Parcel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;

/** ImageReader, ImageWriter and hardware bitmaps. */
final class Images {
  private Images() {}

  /** A grey YUV image is written, forwarded to an RGBA reader, and read. */
  static String written() {
    try (var first = ImageReader.newInstance(4, 4, ImageFormat.YUV_420_888, 1);
        var second = ImageReader.newInstance(4, 4, PixelFormat.RGBA_8888, 1);
        var writer = ImageWriter.newInstance(first.getSurface(), 1);
        var forwarder = ImageWriter.newInstance(second.getSurface(), 1)) {
      Image image = writer.dequeueInputImage();
      for (Image.Plane plane : image.getPlanes()) {
        while (plane.getBuffer().hasRemaining()) {
          plane.getBuffer().put((byte) 0x80);
        }
      }
      image.setTimestamp(7);
      writer.queueInputImage(image);
      forwarder.queueInputImage(first.acquireNextImage());
      Image read = second.acquireLatestImage();
      return firstPixel(read) + " " + read.getTimestamp() + " " + first.acquireNextImage();
    }
  }

  static String drawn() {
    long usage = HardwareBuffer.USAGE_GPU_SAMPLED_IMAGE | HardwareBuffer.USAGE_CPU_READ_OFTEN;
    try (var reader = ImageReader.newInstance(4, 4, PixelFormat.RGBA_8888, 1, usage)) {
      Canvas canvas = reader.getSurface().lockHardwareCanvas();
      canvas.drawBitmap(
          colour().copy(Bitmap.Config.HARDWARE, false), null, new Rect(0, 0, 4, 4), null);
      reader.getSurface().unlockCanvasAndPost(canvas);
      Image image = reader.acquireNextImage();
      try (HardwareBuffer buffer = image.getHardwareBuffer()) {
        return firstPixel(image) + " " + describe(Bitmap.wrapHardwareBuffer(buffer, null));
      }
    }
  }

  static String hardware(String way) throws IOException {
    var png = new ByteArrayOutputStream();
    Bitmap copy = colour().copy(Bitmap.Config.HARDWARE, false);
    copy.compress(Bitmap.CompressFormat.PNG, 100, png);
    var options = new BitmapFactory.Options();
    options.inPreferredConfig = Bitmap.Config.HARDWARE;
    switch (way) {
      case "pixel" -> copy.getPixel(0, 0);
      case "software" -> new Canvas(colour()).drawBitmap(copy, 0, 0, null);
      case "parcel" -> {
        Parcel parcel = Parcel.obtain();
        copy.writeToParcel(parcel, 0);
        parcel.setDataPosition(0);
        copy = Bitmap.CREATOR.createFromParcel(parcel);
      }
      case "picture" -> {
        var picture = new Picture();
        picture.beginRecording(1, 1).drawBitmap(copy, 0, 0, null);
        copy = Bitmap.createBitmap(picture);
      }
      case "scaled" -> copy = Bitmap.createScaledBitmap(copy, 2, 2, false);
      case "factory" ->
          copy = BitmapFactory.decodeByteArray(png.toByteArray(), 0, png.size(), options);
      case "decoder" ->
          copy = ImageDecoder.decodeBitmap(ImageDecoder.createSource(png.toByteArray()));
      default -> throw new IllegalArgumentException(way);
    }
    return describe(copy);
  }

  private static Bitmap colour() {
    Bitmap bitmap = Bitmap.createBitmap(1, 1, Bitmap.Config.ARGB_8888);
    bitmap.eraseColor(0xff112233);
    return bitmap;
  }

  private static String describe(Bitmap bitmap) {
    return bitmap.getConfig()
        + " "
        + Integer.toHexString(bitmap.copy(Bitmap.Config.ARGB_8888, false).getPixel(0, 0));
  }

  private static String firstPixel(Image image) {
    return Integer.toHexString(
        image.getPlanes()[0].getBuffer().order(ByteOrder.BIG_ENDIAN).getInt(0));
  }
}

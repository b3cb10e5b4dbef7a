package dev.morula.camera;

import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.graphics.Canvas;
import android.graphics.ImageDecoder;
import android.graphics.Paint;
import android.media.MediaMetadataRetriever;
import android.util.Size;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the camera sees, as a JPEG. */
final class Scene {
  /** What {@code cmd media.camera set-scene} has put before the device's cameras. */
  private static final String SET = "/data/misc/camera/scene";

  private static final List<String> PUSHED =
      List.of("/data/local/tmp/camera.jpg", "/data/local/tmp/camera.png", SET);

  private static final int WIDTH = 960;
  private static final int HEIGHT = 1280;

  private Scene() {}

  /** A pushed JPEG comes back byte for byte, with its EXIF. */
  static byte[] jpeg() throws IOException {
    for (String name : PUSHED) {
      var file = new File(name);
      if (file.exists()) {
        var header = new BitmapFactory.Options();
        Bitmap picture = BitmapFactory.decodeFile(file.getPath(), header);
        if (picture == null && name.equals(SET)) {
          picture = firstFrame(file);
        }
        if (picture == null) {
          throw new IOException(name + " is no picture");
        }
        return "image/jpeg".equals(header.outMimeType)
            ? Files.readAllBytes(file.toPath())
            : encode(picture);
      }
    }
    return encode(landscape());
  }

  /** Upright, with no side longer than {@code longest}. */
  static Bitmap decode(byte[] jpeg, int longest) throws IOException {
    return ImageDecoder.decodeBitmap(
        ImageDecoder.createSource(jpeg),
        (decoder, image, source) -> {
          Size size = image.getSize();
          float scale = Math.min(1, (float) longest / Math.max(size.getWidth(), size.getHeight()));
          decoder.setAllocator(ImageDecoder.ALLOCATOR_SOFTWARE);
          decoder.setTargetSize(
              Math.max(1, Math.round(size.getWidth() * scale)),
              Math.max(1, Math.round(size.getHeight() * scale)));
        });
  }

  private static @Nullable Bitmap firstFrame(File video) throws IOException {
    try (var retriever = new MediaMetadataRetriever()) {
      retriever.setDataSource(video.getPath());
      return retriever.getFrameAtTime(0);
    }
  }

  private static byte[] encode(Bitmap picture) {
    var bytes = new ByteArrayOutputStream();
    picture.compress(Bitmap.CompressFormat.JPEG, 90, bytes);
    return bytes.toByteArray();
  }

  /** No two of its sides are alike, so that a turn or a mirroring shows. */
  private static Bitmap landscape() {
    Bitmap picture = Bitmap.createBitmap(WIDTH, HEIGHT, Bitmap.Config.ARGB_8888);
    var canvas = new Canvas(picture);
    var paint = new Paint(Paint.ANTI_ALIAS_FLAG);
    canvas.drawColor(0xFF8ECDF5);
    paint.setColor(0xFFFFD54F);
    canvas.drawCircle(WIDTH * 0.75f, HEIGHT * 0.2f, 120, paint);
    paint.setColor(0xFF66A869);
    canvas.drawCircle(WIDTH * 0.9f, HEIGHT * 1.15f, 660, paint);
    paint.setColor(0xFF3B7D45);
    canvas.drawCircle(WIDTH * 0.1f, HEIGHT * 1.25f, 720, paint);
    paint.setColor(0xFF123047);
    paint.setTextSize(96);
    paint.setTextAlign(Paint.Align.CENTER);
    canvas.drawText("Test picture", WIDTH / 2f, HEIGHT * 0.47f, paint);
    return picture;
  }
}

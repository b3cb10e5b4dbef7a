package test.lens;

import static org.junit.Assert.assertNotNull;

import android.content.Context;
import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.graphics.Color;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CameraManager;
import android.media.Image;
import android.os.Handler;
import android.os.Looper;
import androidx.test.platform.app.InstrumentationRegistry;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntBinaryOperator;

/**
 * What the tests share. Their scene has four quarters: red and green above, blue and white below. A
 * frame is described by the quarters that it shows, in the order of reading, such as {@code RGBW}.
 */
abstract class LensTest {
  final Context context = InstrumentationRegistry.getInstrumentation().getTargetContext();
  final CameraManager manager = context.getSystemService(CameraManager.class);
  final Handler main = new Handler(Looper.getMainLooper());
  final BlockingQueue<Object> heard = new LinkedBlockingQueue<>();

  static <T> T next(BlockingQueue<T> events) throws InterruptedException {
    T event = events.poll(30, TimeUnit.SECONDS);
    assertNotNull(event);
    return event;
  }

  CameraDevice open(String id) throws Exception {
    BlockingQueue<CameraDevice> opened = new LinkedBlockingQueue<>();
    manager.openCamera(
        id,
        new CameraDevice.StateCallback() {
          @Override
          public void onOpened(CameraDevice camera) {
            opened.add(camera);
          }

          @Override
          public void onDisconnected(CameraDevice camera) {
            heard.add("disconnected");
          }

          @Override
          public void onError(CameraDevice camera, int error) {
            heard.add("error " + error);
          }
        },
        main);
    return next(opened);
  }

  static String quarters(Bitmap picture) {
    return quarters(picture.getWidth(), picture.getHeight(), picture::getPixel);
  }

  static String quarters(byte[] jpeg) {
    return quarters(BitmapFactory.decodeByteArray(jpeg, 0, jpeg.length));
  }

  static String quarters(Image yuv) {
    return quarters(
        yuv.getWidth(),
        yuv.getHeight(),
        (x, y) ->
            colour(
                sample(yuv, 0, x, y), sample(yuv, 1, x / 2, y / 2), sample(yuv, 2, x / 2, y / 2)));
  }

  private static byte sample(Image image, int index, int x, int y) {
    Image.Plane plane = image.getPlanes()[index];
    return plane.getBuffer().get(y * plane.getRowStride() + x * plane.getPixelStride());
  }

  /** Only as exact as telling the quarters apart needs. */
  static int colour(byte y, byte u, byte v) {
    return (y & 0xff) > 220
        ? Color.WHITE
        : (v & 0xff) > 200 ? Color.RED : (u & 0xff) > 200 ? Color.BLUE : Color.GREEN;
  }

  static String quarters(int width, int height, IntBinaryOperator pixels) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < 4; i++) {
      int colour = pixels.applyAsInt(width * (2 + i % 2) / 5, height * (2 + i / 2) / 5);
      letters.append(
          "KBGCRMYW"
              .charAt(
                  Color.red(colour) / 128 * 4
                      + Color.green(colour) / 128 * 2
                      + Color.blue(colour) / 128));
    }
    return width + "x" + height + " " + letters;
  }
}

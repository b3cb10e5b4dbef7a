package dev.morula.runtime.imaging;

import android.hardware.HardwareBuffer;
import android.media.Image;
import android.media.ImageReader;
import android.util.Size;
import android.view.Surface;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;

/** An app's reader is an {@link ImageQueue}. One that hwui draws into stays the library's. */
@Serves(value = ImageReader.class, bound = true)
public final class ImageReaderNatives {
  /** Asks for a reader of the library's. It is a vendor's bit, which no app sets. */
  public static final long USAGE_LIBRARY = 1L << 62;

  // What nativeImageSetup returns.
  private static final int ACQUIRE_SUCCESS = 0;
  private static final int ACQUIRE_NO_BUFS = 1;
  private static final int ACQUIRE_MAX_IMAGES = 2;

  private ImageReaderNatives() {}

  public static void nativeInit(
      ImageReader reader,
      Object self,
      int width,
      int height,
      int maxImages,
      long usage,
      int format,
      int dataSpace) {
    if (usage == USAGE_LIBRARY) {
      init(
          reader,
          self,
          width,
          height,
          maxImages,
          HardwareBuffer.USAGE_CPU_READ_OFTEN,
          format,
          dataSpace);
      return;
    }
    var size = new Size(width, height);
    mNativeContext(
        reader,
        Handles.add(
            new ImageQueue(
                size, format, dataSpace, usage, maxImages, () -> postEventFromNative(self))));
  }

  public static Surface nativeGetSurface(ImageReader reader) {
    return isOurs(reader) ? queueOf(reader).newSurface() : getSurface(reader);
  }

  public static int nativeImageSetup(ImageReader reader, Image image) {
    if (!isOurs(reader)) {
      return imageSetup(reader, image);
    }
    ImageQueue queue = queueOf(reader);
    if (queue.isExhausted()) {
      return ACQUIRE_MAX_IMAGES;
    }
    ImageBuffer buffer = queue.acquire();
    if (buffer == null) {
      return ACQUIRE_NO_BUFS;
    }
    SurfaceImageNatives.hold(image, buffer);
    return ACQUIRE_SUCCESS;
  }

  public static void nativeReleaseImage(ImageReader reader, Image image) {
    if (isOurs(reader)) {
      queueOf(reader).release(SurfaceImageNatives.letGo(image));
    } else {
      releaseImage(reader, image);
    }
  }

  /** A writer copies the image, and then closes it. */
  public static int nativeDetachImage(ImageReader reader, Image image, boolean throwsIseOnly) {
    return 0;
  }

  public static void nativeDiscardFreeBuffers(ImageReader reader) {
    if (mNativeContext(reader) != 0) {
      queueOf(reader).discardSpare();
    }
  }

  public static void nativeClose(ImageReader reader) {
    if (!isOurs(reader)) {
      close(reader);
    } else if (mNativeContext(reader) != 0) {
      queueOf(reader).close();
      Handles.free(mNativeContext(reader));
      mNativeContext(reader, 0);
    }
  }

  private static boolean isOurs(ImageReader reader) {
    return reader.getUsage() != USAGE_LIBRARY;
  }

  private static ImageQueue queueOf(ImageReader reader) {
    return Handles.get(mNativeContext(reader), ImageQueue.class);
  }

  @Hidden(ImageReader.class)
  private static native long mNativeContext(ImageReader reader);

  @Hidden(ImageReader.class)
  private static native void mNativeContext(ImageReader reader, long queue);

  @Hidden(ImageReader.class)
  private static native void postEventFromNative(Object self);

  @Hidden(value = ImageReader.class, member = "nativeInit")
  private static native void init(
      ImageReader reader,
      Object self,
      int width,
      int height,
      int maxImages,
      long usage,
      int format,
      int dataSpace);

  @Hidden(value = ImageReader.class, member = "nativeGetSurface")
  private static native Surface getSurface(ImageReader reader);

  @Hidden(value = ImageReader.class, member = "nativeImageSetup")
  private static native int imageSetup(ImageReader reader, Image image);

  @Hidden(value = ImageReader.class, member = "nativeReleaseImage")
  private static native void releaseImage(ImageReader reader, Image image);

  @Hidden(value = ImageReader.class, member = "nativeClose")
  private static native void close(ImageReader reader);
}

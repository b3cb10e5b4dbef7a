package dev.morula.runtime.camera;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.graphics.Bitmap;
import android.graphics.ImageDecoder;
import dev.morula.protocol.folder.DeviceFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The picture or video that a test has set. While there is none, the cameras see the test scene.
 */
public final class SceneFile {
  /** More than a camera can tell apart at its full size. */
  private static final int LONGEST_SIDE = 2560;

  private static final byte[] MATROSKA = {0x1a, 0x45, (byte) 0xdf, (byte) 0xa3};

  private SceneFile() {}

  public static Path in(DeviceFolder device) {
    return device.data().resolve("misc/camera/scene");
  }

  /** Says what the file shows, or throws why a camera could not show it. */
  public static String describe(Path file) throws IOException {
    Bitmap picture = decode(file);
    if (picture == null) {
      return "a video of " + Film.sizeOf(file);
    }
    String description = "a picture of " + picture.getWidth() + "x" + picture.getHeight();
    picture.recycle();
    return description;
  }

  /** The picture, upright. It is null if the file looks like a video. */
  static @Nullable Bitmap decode(Path file) throws IOException {
    try {
      return ImageDecoder.decodeBitmap(
          ImageDecoder.createSource(file.toFile()),
          (decoder, image, _) -> {
            int longest = Math.max(image.getSize().getWidth(), image.getSize().getHeight());
            decoder.setAllocator(ImageDecoder.ALLOCATOR_SOFTWARE);
            decoder.setTargetSampleSize(Math.ceilDiv(longest, LONGEST_SIDE));
          });
    } catch (IOException noPicture) {
      if (looksLikeVideo(file)) {
        return null;
      }
      throw new IOException("it is neither a whole picture, nor an MP4 or WebM video", noPicture);
    }
  }

  private static boolean looksLikeVideo(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(4), MATROSKA)
          || new String(in.readNBytes(4), UTF_8).equals("ftyp");
    }
  }
}

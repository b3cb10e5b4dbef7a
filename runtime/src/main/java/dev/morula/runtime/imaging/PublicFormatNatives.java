package dev.morula.runtime.imaging;

import android.graphics.ImageFormat;
import android.hardware.DataSpace;
import android.hardware.HardwareBuffer;
import dev.morula.runtime.link.Serves;
import java.util.Map;

/**
 * To a buffer, every compressed {@code ImageFormat} is a BLOB, and its data space tells which. The
 * host's library maps each format to itself.
 */
@Serves(name = "android.media.PublicFormatUtils", bound = true)
public final class PublicFormatNatives {
  private static final Map<Integer, Integer> BLOB_SPACES =
      Map.of(
          ImageFormat.JPEG, DataSpace.DATASPACE_JFIF,
          ImageFormat.JPEG_R, DataSpace.DATASPACE_JPEG_R,
          ImageFormat.HEIC, DataSpace.DATASPACE_HEIF,
          ImageFormat.DEPTH_JPEG, DataSpace.DATASPACE_DYNAMIC_DEPTH,
          ImageFormat.DEPTH_POINT_CLOUD, DataSpace.DATASPACE_DEPTH);

  private PublicFormatNatives() {}

  public static int getHalFormat(int format) {
    return BLOB_SPACES.containsKey(format) ? HardwareBuffer.BLOB : format;
  }

  public static int getHalDataspace(int format) {
    return format == ImageFormat.YUV_420_888 || format == ImageFormat.YV12
        ? DataSpace.DATASPACE_JFIF
        : BLOB_SPACES.getOrDefault(format, DataSpace.DATASPACE_UNKNOWN);
  }

  public static int getPublicFormat(int halFormat, int dataSpace) {
    return halFormat != HardwareBuffer.BLOB
        ? halFormat
        : BLOB_SPACES.keySet().stream()
            .filter(format -> getHalDataspace(format) == dataSpace)
            .findAny()
            .orElse(ImageFormat.JPEG);
  }
}

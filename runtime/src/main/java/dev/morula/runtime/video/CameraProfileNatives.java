package dev.morula.runtime.video;

import android.media.CameraProfile;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import java.util.List;

/** The qualities of JPEG that a camera's app may offer. */
@Serves(CameraProfile.class)
@Ignores(reason = "There is nothing to prepare", methods = "native_init")
public final class CameraProfileNatives {
  private static final List<Integer> QUALITIES = List.of(70, 80, 90);

  private CameraProfileNatives() {}

  public static int native_get_num_image_encoding_quality_levels(int camera) {
    return QUALITIES.size();
  }

  public static int native_get_image_encoding_quality_level(int camera, int index) {
    return QUALITIES.get(index);
  }
}

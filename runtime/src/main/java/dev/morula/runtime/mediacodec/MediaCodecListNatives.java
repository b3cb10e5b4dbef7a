package dev.morula.runtime.mediacodec;

import android.media.MediaCodecInfo;
import android.media.MediaCodecList;
import android.media.MediaFormat;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import java.util.HashMap;
import java.util.Map;

/** The list needs no FFmpeg, so an app that only looks at it fetches nothing. */
@Serves(MediaCodecList.class)
@Ignores(reason = "There is nothing to prepare", methods = "native_init")
public final class MediaCodecListNatives {
  // MediaCodecInfo's private constants.
  private static final int FLAG_IS_ENCODER = 1;
  private static final int FLAG_IS_SOFTWARE_ONLY = 4;

  private MediaCodecListNatives() {}

  public static int native_getCodecCount() {
    return Component.ALL.size();
  }

  public static String getCodecName(int index) {
    return Component.ALL.get(index).name();
  }

  public static String getCanonicalName(int index) {
    return getCodecName(index);
  }

  public static int getAttributes(int index) {
    return FLAG_IS_SOFTWARE_ONLY | (Component.ALL.get(index).encodes() ? FLAG_IS_ENCODER : 0);
  }

  public static String[] getSupportedTypes(int index) {
    return new String[] {Component.ALL.get(index).coding().mimeType};
  }

  public static int findCodecByName(String name) {
    return Component.named(name).map(Component.ALL::indexOf).orElse(-1);
  }

  public static Map<String, Object> native_getGlobalSettings() {
    return Map.of();
  }

  public static MediaCodecInfo.CodecCapabilities getCodecCapabilities(int index, String type) {
    Component component = Component.ALL.get(index);
    return newCapabilities(
        component.profiles(),
        component.colorFormats(),
        component.encodes(),
        new HashMap<>(Map.of(MediaFormat.KEY_MIME, type)),
        component.limits());
  }

  @Hidden(value = MediaCodecInfo.CodecCapabilities.class, member = "<init>")
  private static native MediaCodecInfo.CodecCapabilities newCapabilities(
      MediaCodecInfo.CodecProfileLevel[] profiles,
      int[] colorFormats,
      boolean encoder,
      Map<String, Object> defaults,
      Map<String, Object> limits);
}

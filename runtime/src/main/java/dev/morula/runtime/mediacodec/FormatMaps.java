package dev.morula.runtime.mediacodec;

import android.media.MediaFormat;
import dev.morula.runtime.codec.Formats;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A format passes through the framework's natives as arrays one way, and as a map the other. */
final class FormatMaps {
  private FormatMaps() {}

  /** As on Android, what remains of a buffer is copied, and the app may then reuse it. */
  static MediaFormat formatOf(
      @Nullable String @Nullable [] keys, @Nullable Object @Nullable [] values) {
    var format = new MediaFormat();
    for (int i = 0; keys != null && values != null && i < keys.length; i++) {
      if (keys[i] != null && values[i] != null) {
        Formats.mapOf(format).put(keys[i], copyOfValue(values[i]));
      }
    }
    return format;
  }

  static Map<String, Object> copyOf(MediaFormat format) {
    Map<String, Object> copy = new HashMap<>();
    Formats.mapOf(format).forEach((key, value) -> copy.put(key, copyOfValue(value)));
    return copy;
  }

  private static Object copyOfValue(Object value) {
    return value instanceof ByteBuffer buffer
        ? ByteBuffer.allocate(buffer.remaining()).put(buffer.duplicate()).flip()
        : value;
  }
}

package dev.morula.runtime.codec;

import android.media.MediaFormat;
import android.util.Size;
import dev.morula.runtime.link.Hidden;
import java.util.Map;

/** Reads the numbers of a {@code MediaFormat} that an app has made. */
public final class Formats {
  public static final int MAX_SIDE = 4096;
  private static final int MAX_CHANNELS = 8;
  private static final int MAX_SAMPLE_RATE = 655_350;

  private Formats() {}

  public static Size sizeOf(MediaFormat format) {
    return new Size(
        required(format, MediaFormat.KEY_WIDTH, MAX_SIDE),
        required(format, MediaFormat.KEY_HEIGHT, MAX_SIDE));
  }

  static int sampleRateOf(MediaFormat format) {
    return required(format, MediaFormat.KEY_SAMPLE_RATE, MAX_SAMPLE_RATE);
  }

  static int channelsOf(MediaFormat format) {
    return required(format, MediaFormat.KEY_CHANNEL_COUNT, MAX_CHANNELS);
  }

  static int bitRateOf(MediaFormat format) {
    return required(format, MediaFormat.KEY_BIT_RATE, Integer.MAX_VALUE);
  }

  /** Apps give a rate or an interval as any kind of number. */
  public static double number(MediaFormat format, String key, double fallback) {
    return mapOf(format).get(key) instanceof Number number ? number.doubleValue() : fallback;
  }

  private static int required(MediaFormat format, String key, int most) {
    double value = number(format, key, 0);
    if (value < 1 || value > most) {
      throw new IllegalArgumentException(
          "The format's %s must be from 1 to %d, and is %s"
              .formatted(key, most, mapOf(format).get(key)));
    }
    return (int) value;
  }

  /** Its entries themselves, of whatever type. */
  @Hidden(value = MediaFormat.class, member = "getMap")
  public static native Map<String, Object> mapOf(MediaFormat format);
}

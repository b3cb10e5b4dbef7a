package dev.morula.runtime.audio;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.media.audiofx.Equalizer;
import dev.morula.protocol.trace.TraceEvent.Kind;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * The bands and presets of Android's own equalizer. Frequencies are in millihertz, and levels in
 * millibels.
 */
final class EqualizerEffect extends Effect {
  private record Preset(String name, List<Integer> decibels) {}

  private static final int[] CENTRES = {60_000, 230_000, 910_000, 3_600_000, 14_000_000};
  private static final int[] EDGES = {29_999, 120_000, 460_000, 1_800_000, 7_000_000, 20_000_000};
  private static final short MAX_LEVEL = 1500;
  private static final short CUSTOM = -1;

  /** Equalizer's private constant. */
  private static final int PARAM_PROPERTIES = 9;

  private static final List<Preset> PRESETS =
      List.of(
          new Preset("Normal", List.of(3, 0, 0, 0, 3)),
          new Preset("Classical", List.of(5, 3, -2, 4, 4)),
          new Preset("Dance", List.of(6, 0, 2, 4, 1)),
          new Preset("Flat", List.of(0, 0, 0, 0, 0)),
          new Preset("Folk", List.of(3, 0, 0, 2, -1)),
          new Preset("Heavy Metal", List.of(4, 1, 9, 3, 0)),
          new Preset("Hip Hop", List.of(5, 3, 0, 1, 3)),
          new Preset("Jazz", List.of(4, 2, -2, 2, 5)),
          new Preset("Pop", List.of(-1, 2, 5, 1, -2)),
          new Preset("Rock", List.of(5, 3, -1, 3, 5)));

  private final short[] levels = new short[CENTRES.length];
  private short preset;

  EqualizerEffect() {
    super(Kind.EQUALIZER);
    use((short) 0);
  }

  private void use(short number) {
    List<Integer> decibels = PRESETS.get(number).decibels();
    for (int band = 0; band < levels.length; band++) {
      levels[band] = (short) (100 * decibels.get(band));
    }
    preset = number;
  }

  @Override
  synchronized void set(ByteBuffer key, ByteBuffer value) {
    int parameter = key.getInt();
    short first = value.getShort();
    if (parameter == Equalizer.PARAM_BAND_LEVEL) {
      levels[key.getInt()] = first;
      preset = CUSTOM;
    } else if (parameter == PARAM_PROPERTIES && first == CUSTOM) {
      value.position(2 * Short.BYTES).asShortBuffer().get(levels);
      preset = CUSTOM;
    } else if (parameter == PARAM_PROPERTIES || parameter == Equalizer.PARAM_CURRENT_PRESET) {
      use(first);
    } else {
      throw new IllegalArgumentException();
    }
  }

  @Override
  synchronized void get(ByteBuffer key, ByteBuffer value) {
    switch (key.getInt()) {
      case Equalizer.PARAM_NUM_BANDS -> value.putShort((short) levels.length);
      case Equalizer.PARAM_LEVEL_RANGE -> value.putShort((short) -MAX_LEVEL).putShort(MAX_LEVEL);
      case Equalizer.PARAM_BAND_LEVEL -> value.putShort(levels[key.getInt()]);
      case Equalizer.PARAM_CENTER_FREQ -> value.putInt(CENTRES[key.getInt()]);
      case Equalizer.PARAM_BAND_FREQ_RANGE -> {
        int band = key.getInt();
        value.putInt(EDGES[band] + 1).putInt(EDGES[band + 1]);
      }
      case Equalizer.PARAM_GET_BAND -> {
        int frequency = key.getInt();
        value.putShort(
            (short)
                Math.clamp(
                    Arrays.stream(EDGES).filter(edge -> edge < frequency).count() - 1,
                    0,
                    levels.length - 1));
      }
      case Equalizer.PARAM_CURRENT_PRESET -> value.putShort(preset);
      case Equalizer.PARAM_GET_NUM_OF_PRESETS -> value.putShort((short) PRESETS.size());
      case Equalizer.PARAM_GET_PRESET_NAME ->
          value.put(PRESETS.get(key.getInt()).name().getBytes(UTF_8));
      case PARAM_PROPERTIES -> {
        value.putShort(preset).putShort((short) levels.length);
        for (short level : levels) {
          value.putShort(level);
        }
      }
      default -> throw new IllegalArgumentException();
    }
  }
}

package dev.morula.runtime.audio;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.media.audiofx.AudioEffect;
import android.media.audiofx.BassBoost;
import android.media.audiofx.Virtualizer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;

/** The settings of an audio effect. They change no sound, since none is mixed. */
class Effect {
  /** The effects that an emulator has, apart from those for the microphone. */
  enum Kind {
    EQUALIZER(AudioEffect.EFFECT_TYPE_EQUALIZER),
    BASS_BOOST(AudioEffect.EFFECT_TYPE_BASS_BOOST),
    VIRTUALIZER(AudioEffect.EFFECT_TYPE_VIRTUALIZER),
    PRESET_REVERB(AudioEffect.EFFECT_TYPE_PRESET_REVERB),
    ENVIRONMENTAL_REVERB(AudioEffect.EFFECT_TYPE_ENV_REVERB),
    LOUDNESS_ENHANCER(AudioEffect.EFFECT_TYPE_LOUDNESS_ENHANCER),
    DYNAMICS_PROCESSING(AudioEffect.EFFECT_TYPE_DYNAMICS_PROCESSING);

    private final UUID type;

    Kind(UUID type) {
      this.type = type;
    }

    AudioEffect.Descriptor descriptor() {
      String id = UUID.nameUUIDFromBytes(name().getBytes(UTF_8)).toString();
      return new AudioEffect.Descriptor(
          type.toString(),
          id,
          AudioEffect.EFFECT_INSERT,
          name().replace('_', ' ').toLowerCase(Locale.ROOT),
          "Morula");
    }
  }

  /** DynamicsProcessing's private {@code PARAM_GET_CHANNEL_COUNT}. */
  private static final int CHANNEL_COUNT = 0x10;

  /**
   * EnvironmentalReverb's private {@code PARAM_PROPERTIES}, and the size of each parameter in it.
   */
  private static final int REVERB_PROPERTIES = 10;

  private static final int[] REVERB_SIZES = {2, 2, 4, 2, 2, 4, 2, 4, 2, 2};

  volatile boolean enabled;

  private final Kind kind;
  private final Map<ByteBuffer, byte[]> values = new HashMap<>();

  Effect(Kind kind) {
    this.kind = kind;
  }

  static Effect of(Kind kind) {
    return kind == Kind.EQUALIZER ? new EqualizerEffect() : new Effect(kind);
  }

  /**
   * Both buffers are in the machine's byte order. Throws IllegalArgumentException for a bad value.
   */
  synchronized void set(ByteBuffer key, ByteBuffer value) {
    if (kind == Kind.ENVIRONMENTAL_REVERB && key.getInt(0) == REVERB_PROPERTIES) {
      for (int i = 0; i < REVERB_SIZES.length; i++) {
        store(keyOf(i), value, REVERB_SIZES[i]);
      }
      return;
    }
    if (hasStrength()
        && key.getInt(0) == BassBoost.PARAM_STRENGTH
        && (value.getShort(0) < 0 || value.getShort(0) > 1000)) {
      throw new IllegalArgumentException();
    }
    store(key, value, value.remaining());
  }

  private void store(ByteBuffer key, ByteBuffer from, int size) {
    byte[] value = new byte[size];
    from.get(value);
    values.put(key, value);
  }

  /** Fills {@code value}. What has not been set is zero. */
  synchronized void get(ByteBuffer key, ByteBuffer value) {
    int parameter = key.getInt(0);
    if (kind == Kind.ENVIRONMENTAL_REVERB && parameter == REVERB_PROPERTIES) {
      for (int i = 0; i < REVERB_SIZES.length; i++) {
        value.put(values.getOrDefault(keyOf(i), new byte[REVERB_SIZES[i]]));
      }
    } else if (hasStrength() && parameter == BassBoost.PARAM_STRENGTH_SUPPORTED) {
      value.putInt(1);
    } else if (kind == Kind.VIRTUALIZER && parameter == Virtualizer.PARAM_VIRTUAL_SPEAKER_ANGLES) {
      // It virtualizes only for headphones.
      throw new IllegalArgumentException();
    } else if (kind == Kind.DYNAMICS_PROCESSING && parameter == CHANNEL_COUNT) {
      value.putInt(2);
    } else {
      value.put(Arrays.copyOf(values.getOrDefault(key, new byte[0]), value.remaining()));
    }
  }

  private boolean hasStrength() {
    return kind == Kind.BASS_BOOST || kind == Kind.VIRTUALIZER;
  }

  private static ByteBuffer keyOf(int parameter) {
    return ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.nativeOrder()).putInt(0, parameter);
  }
}

package dev.morula.runtime.audio;

import android.Manifest;
import android.media.AudioSystem;
import android.media.audiofx.AudioEffect;
import android.os.Parcel;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.NativeField;
import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.BiConsumer;

@Serves(AudioEffect.class)
@Ignores(reason = "There is nothing to prepare", methods = "native_init")
public final class AudioEffectNatives {
  private static final NativeField<AudioEffect, Effect> HALF =
      new NativeField<>(
          Effect.class, owner -> handle(owner), (owner, handle) -> setHandle(owner, handle));

  private AudioEffectNatives() {}

  public static Object[] native_query_effects() {
    return Arrays.stream(Effect.Kind.values())
        .map(Effect.Kind::descriptor)
        .toArray(AudioEffect.Descriptor[]::new);
  }

  public static Object[] native_query_pre_processing(int session) {
    return new AudioEffect.Descriptor[0];
  }

  public static int native_setup(
      AudioEffect effect,
      Object weak,
      String type,
      String implementation,
      int priority,
      int session,
      int deviceType,
      String address,
      int[] id,
      Object[] descriptor,
      Parcel attribution,
      boolean probe) {
    if (session == AudioSystem.AUDIO_SESSION_ALLOCATE
        && !AudioDevices.isGranted(Manifest.permission.MODIFY_AUDIO_SETTINGS)) {
      return AudioEffect.ERROR_NO_INIT;
    }
    for (Effect.Kind kind : Effect.Kind.values()) {
      AudioEffect.Descriptor known = kind.descriptor();
      if (known.type.toString().equals(type) || known.uuid.toString().equals(implementation)) {
        HALF.attach(effect, Effect.of(kind));
        id[0] = AudioDevices.newSession();
        descriptor[0] = known;
        return AudioEffect.SUCCESS;
      }
    }
    return AudioEffect.ERROR_BAD_VALUE;
  }

  public static void native_release(AudioEffect effect) {
    HALF.detach(effect);
  }

  public static void native_finalize(AudioEffect effect) {
    native_release(effect);
  }

  public static int native_setEnabled(AudioEffect effect, boolean enabled) {
    HALF.of(effect).enabled = enabled;
    return AudioEffect.SUCCESS;
  }

  public static boolean native_getEnabled(AudioEffect effect) {
    return HALF.of(effect).enabled;
  }

  public static boolean native_hasControl(AudioEffect effect) {
    return HALF.find(effect).isPresent();
  }

  public static int native_setParameter(
      AudioEffect effect, int keySize, byte[] key, int size, byte[] value) {
    return Math.min(transfer(HALF.of(effect)::set, key, value), AudioEffect.SUCCESS);
  }

  public static int native_getParameter(
      AudioEffect effect, int keySize, byte[] key, int size, byte[] value) {
    return transfer(HALF.of(effect)::get, key, value);
  }

  /** Returns how much of the value was used, or an error. */
  private static int transfer(BiConsumer<ByteBuffer, ByteBuffer> call, byte[] key, byte[] value) {
    ByteBuffer buffer = ByteBuffer.wrap(value).order(ByteOrder.nativeOrder());
    try {
      call.accept(ByteBuffer.wrap(key.clone()).order(ByteOrder.nativeOrder()), buffer);
      return buffer.position();
    } catch (IllegalArgumentException
        | IndexOutOfBoundsException
        | BufferUnderflowException
        | BufferOverflowException e) {
      return AudioEffect.ERROR_BAD_VALUE;
    }
  }

  @Hidden(value = AudioEffect.class, member = "mNativeAudioEffect")
  private static native long handle(AudioEffect owner);

  @Hidden(value = AudioEffect.class, member = "mNativeAudioEffect")
  private static native void setHandle(AudioEffect owner, long handle);
}

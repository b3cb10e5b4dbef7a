package dev.morula.runtime.audio;

import android.media.ToneGenerator;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.NativeField;

/** A generator never tells when a tone ends, so all that it keeps is its session. */
@Serves(ToneGenerator.class)
public final class ToneGeneratorNatives {
  private static final NativeField<ToneGenerator, Integer> HALF =
      new NativeField<>(
          Integer.class, owner -> handle(owner), (owner, handle) -> setHandle(owner, handle));

  private ToneGeneratorNatives() {}

  public static void native_setup(
      ToneGenerator generator, int stream, int volume, String packageName) {
    HALF.attach(generator, AudioDevices.newSession());
  }

  public static boolean startTone(ToneGenerator generator, int tone, int millis) {
    getAudioSessionId(generator);
    return tone >= 0 && tone < ToneGenerator.TONE_CDMA_SIGNAL_OFF;
  }

  public static void stopTone(ToneGenerator generator) {
    getAudioSessionId(generator);
  }

  public static int getAudioSessionId(ToneGenerator generator) {
    return HALF.find(generator)
        .orElseThrow(() -> new RuntimeException("Method called after release()"));
  }

  public static void release(ToneGenerator generator) {
    HALF.detach(generator);
  }

  public static void native_finalize(ToneGenerator generator) {
    release(generator);
  }

  @Hidden(value = ToneGenerator.class, member = "mNativeContext")
  private static native long handle(ToneGenerator owner);

  @Hidden(value = ToneGenerator.class, member = "mNativeContext")
  private static native void setHandle(ToneGenerator owner, long handle);
}

package dev.morula.runtime.audio;

import android.media.SoundPool;
import android.os.Handler;
import dev.morula.runtime.codec.Sources;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.NativeField;
import java.io.FileDescriptor;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** After a release, every call does nothing. */
@Serves(SoundPool.class)
@Ignores(
    reason = "Nobody hears the speaker",
    methods = {"_setVolume", "_mute"})
public final class SoundPoolNatives {
  /** AOSP's {@code SoundPool.SAMPLE_LOADED}. */
  private static final int SAMPLE_LOADED = 1;

  private static final NativeField<SoundPool, Pool> HALF =
      new NativeField<>(
          Pool.class, owner -> handle(owner), (owner, handle) -> setHandle(owner, handle));

  private SoundPoolNatives() {}

  public static int native_setup(
      SoundPool pool, int maxStreams, Object attributes, String packageName) {
    HALF.attach(pool, new Pool(maxStreams));
    return 0;
  }

  public static void native_release(SoundPool pool) {
    HALF.detach(pool);
  }

  /** The news goes by the main thread, on which the app may not have set its listener yet. */
  public static int _load(
      SoundPool pool, FileDescriptor file, long offset, long length, int priority) {
    BiConsumer<Integer, Integer> done =
        (sound, status) ->
            Handler.getMain()
                .post(
                    () ->
                        HALF.find(pool)
                            .ifPresent(
                                _ ->
                                    postEventFromNative(pool, SAMPLE_LOADED, sound, status, null)));
    return HALF.find(pool)
        .map(half -> half.load(() -> Sources.of(file, offset, length), done))
        .orElse(0);
  }

  public static boolean unload(SoundPool pool, int sound) {
    return HALF.find(pool).map(half -> half.unload(sound)).orElse(false);
  }

  public static int _play(
      SoundPool pool,
      int sound,
      float left,
      float right,
      int priority,
      int loops,
      float rate,
      int player) {
    return HALF.find(pool).map(half -> half.play(sound, priority, loops, rate)).orElse(0);
  }

  public static void pause(SoundPool pool, int stream) {
    HALF.find(pool).ifPresent(half -> half.change(stream, voice -> voice.paused = true));
  }

  public static void resume(SoundPool pool, int stream) {
    HALF.find(pool).ifPresent(half -> half.change(stream, voice -> voice.paused = false));
  }

  public static void setPriority(SoundPool pool, int stream, int priority) {
    HALF.find(pool).ifPresent(half -> half.change(stream, voice -> voice.priority = priority));
  }

  public static void setLoop(SoundPool pool, int stream, int loops) {
    HALF.find(pool).ifPresent(half -> half.change(stream, voice -> voice.loops = loops));
  }

  public static void setRate(SoundPool pool, int stream, float rate) {
    HALF.find(pool).ifPresent(half -> half.change(stream, voice -> voice.rate = rate));
  }

  public static void stop(SoundPool pool, int stream) {
    HALF.find(pool).ifPresent(half -> half.stop(stream));
  }

  public static void autoPause(SoundPool pool) {
    HALF.find(pool).ifPresent(half -> half.setAutoPaused(true));
  }

  public static void autoResume(SoundPool pool) {
    HALF.find(pool).ifPresent(half -> half.setAutoPaused(false));
  }

  @Hidden(value = SoundPool.class, member = "mNativeContext")
  private static native long handle(SoundPool owner);

  @Hidden(value = SoundPool.class, member = "mNativeContext")
  private static native void setHandle(SoundPool owner, long handle);

  @Hidden(SoundPool.class)
  private static native void postEventFromNative(
      SoundPool pool, int what, int sound, int status, @Nullable Object unused);
}

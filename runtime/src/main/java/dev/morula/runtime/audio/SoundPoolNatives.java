package dev.morula.runtime.audio;

import android.media.SoundPool;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import java.io.FileDescriptor;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Sounds are loaded without being decoded, and play unheard. */
@Serves(SoundPool.class)
@Ignores(
    reason = "The device has no speaker",
    methods = {
      "native_setup",
      "native_release",
      "unload",
      "pause",
      "resume",
      "autoPause",
      "autoResume",
      "stop",
      "setPriority",
      "setLoop",
      "setRate",
      "_setVolume",
      "_mute"
    })
public final class SoundPoolNatives {
  /** AOSP's {@code SoundPool.SAMPLE_LOADED}. */
  private static final int SAMPLE_LOADED = 1;

  private static final AtomicInteger LAST_ID = new AtomicInteger();

  private SoundPoolNatives() {}

  /** The news comes after the id is returned, when the app may not have set its listener yet. */
  public static int _load(
      SoundPool pool, FileDescriptor file, long offset, long length, int priority) {
    int sound = LAST_ID.incrementAndGet();
    android.os.Handler.getMain()
        .post(() -> postEventFromNative(pool, SAMPLE_LOADED, sound, 0, null));
    return sound;
  }

  public static int _play(
      SoundPool pool,
      int sound,
      float left,
      float right,
      int priority,
      int loop,
      float rate,
      int player) {
    return LAST_ID.incrementAndGet();
  }

  @Hidden(SoundPool.class)
  private static native void postEventFromNative(
      SoundPool pool, int what, int sound, int status, @Nullable Object unused);
}

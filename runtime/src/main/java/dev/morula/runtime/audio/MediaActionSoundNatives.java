package dev.morula.runtime.audio;

import android.media.MediaActionSound;
import dev.morula.runtime.link.Serves;

/** The camera's clicks tell an app nothing, and the image has no files for them. */
@Serves(MediaActionSound.class)
public final class MediaActionSoundNatives {
  private MediaActionSoundNatives() {}

  public static void load(MediaActionSound sounds, int name) {
    if (name < MediaActionSound.SHUTTER_CLICK || name > MediaActionSound.STOP_VIDEO_RECORDING) {
      throw new RuntimeException("Unknown sound requested: " + name);
    }
  }

  public static void play(MediaActionSound sounds, int name) {
    load(sounds, name);
  }
}

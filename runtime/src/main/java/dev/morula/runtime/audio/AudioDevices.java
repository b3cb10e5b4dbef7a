package dev.morula.runtime.audio;

import android.content.Context;
import android.content.pm.PackageManager;
import android.media.AudioDevicePort;
import android.media.AudioFormat;
import android.media.AudioGain;
import android.media.AudioManager;
import android.media.AudioPort;
import android.media.AudioSystem;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.sys.ThisProcess;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The device's one speaker and one microphone. */
public final class AudioDevices {
  /** The speaker's port. */
  public static final int SPEAKER = 2;

  /** The microphone's port. */
  public static final int MICROPHONE = 8;

  // What an emulator reports.
  static final int SAMPLE_RATE = 48_000;
  static final int FRAME_COUNT = 1088;

  private static final AtomicInteger LAST_SESSION = new AtomicInteger();

  private AudioDevices() {}

  /** No two processes give out the same. */
  static int newSession() {
    return (ThisProcess.pid() << 9 | (LAST_SESSION.incrementAndGet() & 0x1ff)) & Integer.MAX_VALUE;
  }

  static int sessionOrNew(int session) {
    return session == AudioManager.AUDIO_SESSION_ID_GENERATE ? newSession() : session;
  }

  static List<AudioPort> ports() {
    return List.of(
        port(
            SPEAKER,
            AudioSystem.DEVICE_OUT_SPEAKER,
            "",
            AudioFormat.CHANNEL_OUT_MONO,
            AudioFormat.CHANNEL_OUT_STEREO),
        port(
            MICROPHONE,
            AudioSystem.DEVICE_IN_BUILTIN_MIC,
            "bottom",
            AudioFormat.CHANNEL_IN_MONO,
            AudioFormat.CHANNEL_IN_STEREO));
  }

  private static AudioDevicePort port(int id, int type, String address, int... channelMasks) {
    return newPort(
        newHandle(id),
        "",
        new int[] {SAMPLE_RATE},
        channelMasks,
        new int[0],
        new int[] {AudioFormat.ENCODING_PCM_16BIT},
        new AudioGain[0],
        type,
        address,
        new int[0],
        new int[0]);
  }

  static int[] routed(int port, boolean active) {
    return active ? new int[] {port} : new int[0];
  }

  /** The least buffer for a stream, in frames: two of the device's own. */
  static int minFrames(int sampleRate) {
    return Math.ceilDiv(2 * FRAME_COUNT * sampleRate, SAMPLE_RATE);
  }

  /**
   * The size of a frame in bytes, or 0 for a compressed encoding, which the devices do not take.
   */
  static int frameSize(int encoding, int channels) {
    return AudioFormat.isEncodingLinearPcm(encoding)
        ? channels * AudioFormat.getBytesPerSample(encoding)
        : 0;
  }

  static boolean isGranted(String permission) {
    return android.permission.PermissionManager.checkPermission(
            permission, ThisProcess.pid(), ThisProcess.uid(), Context.DEVICE_ID_DEFAULT)
        == PackageManager.PERMISSION_GRANTED;
  }

  @Hidden(name = "android.media.AudioHandle", member = "<init>")
  private static native Object newHandle(int id);

  @Hidden(value = AudioDevicePort.class, member = "<init>")
  private static native AudioDevicePort newPort(
      Object handle,
      String name,
      int[] rates,
      int[] masks,
      int[] indexMasks,
      int[] formats,
      AudioGain[] gains,
      int type,
      String address,
      int[] encapsulationModes,
      int[] metadataTypes);
}

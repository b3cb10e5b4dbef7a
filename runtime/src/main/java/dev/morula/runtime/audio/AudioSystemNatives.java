package dev.morula.runtime.audio;

import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import java.util.concurrent.atomic.AtomicInteger;

@Serves(android.media.AudioSystem.class)
@Ignores(
    reason =
        "There is no audio device: the lists stay empty, nothing is connected and nothing plays",
    methods = {
      "listAudioPorts",
      "listAudioPatches",
      "getDeviceConnectionState",
      "isStreamActive",
      "isStreamActiveRemotely",
      "native_get_offload_support"
    })
public final class AudioSystemNatives {
  // What an emulator reports.
  private static final int SAMPLE_RATE = 48_000;
  private static final int FRAME_COUNT = 1088;

  private static final AtomicInteger LAST_SESSION = new AtomicInteger();

  private AudioSystemNatives() {}

  public static int native_getMaxChannelCount() {
    return 2;
  }

  public static int native_getMaxSampleRate() {
    return 192_000;
  }

  public static int native_getMinSampleRate() {
    return 4000;
  }

  public static int getPrimaryOutputSamplingRate() {
    return SAMPLE_RATE;
  }

  public static int getPrimaryOutputFrameCount() {
    return FRAME_COUNT;
  }

  public static int newAudioSessionId() {
    return LAST_SESSION.incrementAndGet();
  }
}

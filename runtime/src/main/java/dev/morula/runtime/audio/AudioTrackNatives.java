package dev.morula.runtime.audio;

import android.media.AudioFormat;
import android.media.AudioTrack;
import android.media.PlaybackParams;
import android.media.VolumeShaper;
import android.os.Parcel;
import android.os.PersistableBundle;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.runtime.sys.NativeField;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

@Serves(AudioTrack.class)
@Ignores(
    reason = "Nobody hears the speaker, and it takes only plain samples",
    methods = {
      "native_setVolume",
      "native_attachAuxEffect",
      "native_setAuxEffectSendLevel",
      "native_enableDeviceCallback",
      "native_disableDeviceCallback",
      "native_is_direct_output_supported",
      "native_get_flags",
      "native_getPortId",
      "native_setLogSessionId",
      "native_setPlayerIId",
      "native_set_delay_padding"
    })
public final class AudioTrackNatives {
  /** AudioTrack's private {@code ERROR_NATIVESETUP_NATIVEINITFAILED}. */
  private static final int INIT_FAILED = -20;

  private static final NativeField<AudioTrack, Track> HALF =
      new NativeField<>(
          Track.class, owner -> handle(owner), (owner, handle) -> setHandle(owner, handle));

  private AudioTrackNatives() {}

  public static int native_setup(
      AudioTrack track,
      Object weak,
      Object attributes,
      int[] rate,
      int positionMask,
      int indexMask,
      int encoding,
      int bufferBytes,
      int mode,
      int[] session,
      Parcel attribution,
      long unused,
      boolean offload,
      int encapsulation,
      @Nullable Object tuner,
      String packageName) {
    int frameSize = AudioDevices.frameSize(encoding, track.getChannelCount());
    if (frameSize == 0 || offload) {
      return INIT_FAILED;
    }
    rate[0] = rate[0] == AudioFormat.SAMPLE_RATE_UNSPECIFIED ? AudioDevices.SAMPLE_RATE : rate[0];
    session[0] = AudioDevices.sessionOrNew(session[0]);
    boolean streams = mode == AudioTrack.MODE_STREAM;
    int frames = Math.max(bufferBytes / frameSize, streams ? AudioDevices.minFrames(rate[0]) : 1);
    HALF.attach(
        track,
        new Track(
            (what, a, b) -> postEventFromNative(weak, what, a, b, null),
            streams,
            rate[0],
            frameSize,
            frames));
    return AudioTrack.SUCCESS;
  }

  public static void native_release(AudioTrack track) {
    HALF.detach(track).ifPresent(Track::stop);
  }

  public static void native_finalize(AudioTrack track) {
    native_release(track);
  }

  public static void native_start(AudioTrack track) {
    HALF.of(track).play();
  }

  public static void native_stop(AudioTrack track) {
    HALF.of(track).stop();
  }

  public static void native_pause(AudioTrack track) {
    HALF.of(track).pause();
  }

  public static void native_flush(AudioTrack track) {
    HALF.of(track).flush();
  }

  public static int native_write_byte(
      AudioTrack track, byte[] data, int offset, int size, int encoding, boolean blocking) {
    return write(track, size, Byte.BYTES, blocking);
  }

  public static int native_write_short(
      AudioTrack track, short[] data, int offset, int size, int encoding, boolean blocking) {
    return write(track, size, Short.BYTES, blocking);
  }

  public static int native_write_float(
      AudioTrack track, float[] data, int offset, int size, int encoding, boolean blocking) {
    return write(track, size, Float.BYTES, blocking);
  }

  public static int native_write_native_bytes(
      AudioTrack track, ByteBuffer data, int offset, int size, int encoding, boolean blocking) {
    return write(track, size, Byte.BYTES, blocking);
  }

  private static int write(AudioTrack track, int count, int unit, boolean blocking) {
    Track half = HALF.of(track);
    return (int)
        ((long) half.write((int) ((long) count * unit / half.frameSize), blocking)
            * half.frameSize
            / unit);
  }

  public static int native_get_buffer_size_frames(AudioTrack track) {
    return HALF.of(track).bufferSize();
  }

  public static int native_get_buffer_capacity_frames(AudioTrack track) {
    return HALF.of(track).capacity;
  }

  public static int native_get_playback_rate(AudioTrack track) {
    return HALF.of(track).sampleRate();
  }

  public static PlaybackParams native_get_playback_params(AudioTrack track) {
    return HALF.of(track).params();
  }

  public static int native_get_underrun_count(AudioTrack track) {
    return HALF.of(track).underruns();
  }

  public static int native_getStartThresholdInFrames(AudioTrack track) {
    return HALF.of(track).threshold();
  }

  public static int native_get_position(AudioTrack track) {
    return (int) (long) HALF.of(track).position();
  }

  public static int native_set_buffer_size_frames(AudioTrack track, int frames) {
    return HALF.of(track).setBufferSize(frames);
  }

  public static int native_setStartThresholdInFrames(AudioTrack track, int frames) {
    return HALF.of(track).setThreshold(frames);
  }

  public static int native_set_playback_rate(AudioTrack track, int rate) {
    if (rate > AudioFormat.SAMPLE_RATE_HZ_MAX) {
      return AudioTrack.ERROR_BAD_VALUE;
    }
    HALF.of(track).setSampleRate(rate);
    return AudioTrack.SUCCESS;
  }

  public static void native_set_playback_params(AudioTrack track, PlaybackParams params) {
    HALF.of(track).setParams(params);
  }

  public static int native_reload_static(AudioTrack track) {
    if (track.getPlayState() == AudioTrack.PLAYSTATE_PLAYING) {
      return AudioTrack.ERROR_INVALID_OPERATION;
    }
    HALF.of(track).rewind();
    return AudioTrack.SUCCESS;
  }

  public static int native_set_position(AudioTrack track, int frame) {
    HALF.of(track).cue(frame);
    return AudioTrack.SUCCESS;
  }

  public static int native_set_loop(AudioTrack track, int start, int end, int count) {
    if (count < -1) {
      return AudioTrack.ERROR_BAD_VALUE;
    }
    HALF.of(track).setLoop(start, end, count);
    return AudioTrack.SUCCESS;
  }

  public static int native_set_marker_pos(AudioTrack track, int frame) {
    return HALF.of(track).setMarker(frame);
  }

  public static int native_get_marker_pos(AudioTrack track) {
    return HALF.of(track).marker();
  }

  public static int native_set_pos_update_period(AudioTrack track, int frames) {
    return HALF.of(track).setPeriod(frames);
  }

  public static int native_get_pos_update_period(AudioTrack track) {
    return HALF.of(track).period();
  }

  public static int native_get_timestamp(AudioTrack track, long[] framesAndTime) {
    framesAndTime[0] = HALF.find(track).map(Track::position).orElse(0.0).longValue();
    framesAndTime[1] = DeviceClock.uptimeNanos();
    return framesAndTime[0] > 0 ? AudioTrack.SUCCESS : AudioTrack.ERROR_WOULD_BLOCK;
  }

  public static int native_get_latency(AudioTrack track) {
    Track half = HALF.of(track);
    return (int) (1000L * half.capacity / half.sampleRate());
  }

  public static int native_get_output_sample_rate(int stream) {
    return AudioDevices.SAMPLE_RATE;
  }

  public static int native_get_min_buff_size(int rate, int channels, int encoding) {
    return AudioDevices.minFrames(rate) * Math.max(AudioDevices.frameSize(encoding, channels), 1);
  }

  public static boolean native_setOutputDevice(AudioTrack track, int device) {
    return HALF.find(track).isPresent();
  }

  public static int[] native_getRoutedDeviceIds(AudioTrack track) {
    return AudioDevices.routed(AudioDevices.SPEAKER, HALF.find(track).isPresent());
  }

  public static int native_applyVolumeShaper(
      AudioTrack track, VolumeShaper.Configuration curve, VolumeShaper.Operation operation) {
    return HALF.find(track)
        .map(half -> half.shapers.apply(curve, operation))
        .orElse(Player.INVALID_OPERATION);
  }

  public static VolumeShaper.@Nullable State native_getVolumeShaperState(AudioTrack track, int id) {
    return HALF.find(track).map(half -> half.shapers.state(id)).orElse(null);
  }

  public static PersistableBundle native_getMetrics(AudioTrack track) {
    var metrics = new PersistableBundle();
    metrics.putInt(AudioTrack.MetricsConstants.SAMPLE_RATE, HALF.of(track).sampleRate());
    return metrics;
  }

  // The rest needs a decoder in the hardware.

  public static int native_setPresentation(AudioTrack track, int presentation, int program) {
    return AudioTrack.ERROR_INVALID_OPERATION;
  }

  public static int native_set_audio_description_mix_level_db(AudioTrack track, float level) {
    return AudioTrack.ERROR_INVALID_OPERATION;
  }

  public static int native_get_audio_description_mix_level_db(AudioTrack track, float[] level) {
    return AudioTrack.ERROR_INVALID_OPERATION;
  }

  public static int native_set_dual_mono_mode(AudioTrack track, int mode) {
    return AudioTrack.ERROR_INVALID_OPERATION;
  }

  public static int native_get_dual_mono_mode(AudioTrack track, int[] mode) {
    return AudioTrack.ERROR_INVALID_OPERATION;
  }

  @Hidden(value = AudioTrack.class, member = "mNativeTrackInJavaObj")
  private static native long handle(AudioTrack owner);

  @Hidden(value = AudioTrack.class, member = "mNativeTrackInJavaObj")
  private static native void setHandle(AudioTrack owner, long handle);

  @Hidden(AudioTrack.class)
  private static native void postEventFromNative(
      Object weakOwner, int what, int arg1, int arg2, @Nullable Object payload);
}

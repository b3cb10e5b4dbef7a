package dev.morula.runtime.audio;

import android.media.AudioAttributes;
import android.media.AudioFormat;
import android.media.AudioRecord;
import android.media.AudioTimestamp;
import android.os.Parcel;
import android.os.PersistableBundle;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.runtime.sys.NativeField;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

@Serves(AudioRecord.class)
@Ignores(
    reason = "There is one microphone, which the framework describes from its port",
    methods = {
      "native_enableDeviceCallback",
      "native_disableDeviceCallback",
      "native_get_active_microphones",
      "native_set_preferred_microphone_direction",
      "native_set_preferred_microphone_field_dimension",
      "native_setLogSessionId"
    })
public final class AudioRecordNatives {
  /** AudioRecord's private {@code AUDIORECORD_ERROR_SETUP_NATIVEINITFAILED}. */
  private static final int INIT_FAILED = -20;

  private static final NativeField<AudioRecord, Capture> HALF =
      new NativeField<>(
          Capture.class, owner -> handle(owner), (owner, handle) -> setHandle(owner, handle));

  private AudioRecordNatives() {}

  public static int native_setup(
      AudioRecord record,
      Object weak,
      Object attributes,
      int[] rate,
      int positionMask,
      int indexMask,
      int encoding,
      int bufferBytes,
      int[] session,
      Parcel attribution,
      long unused,
      int historyMillis,
      int flags) {
    int frameSize = AudioDevices.frameSize(encoding, record.getChannelCount());
    if (frameSize == 0 || !Recorder.mayRecord(((AudioAttributes) attributes).getCapturePreset())) {
      return INIT_FAILED;
    }
    rate[0] = rate[0] == AudioFormat.SAMPLE_RATE_UNSPECIFIED ? AudioDevices.SAMPLE_RATE : rate[0];
    session[0] = AudioDevices.sessionOrNew(session[0]);
    int frames = Math.max(bufferBytes / frameSize, AudioDevices.minFrames(rate[0]));
    HALF.attach(
        record,
        new Capture(
            (what, a, b) -> postEventFromNative(weak, what, a, b, null),
            rate[0],
            frameSize,
            frames));
    return AudioRecord.SUCCESS;
  }

  public static void native_release(AudioRecord record) {
    HALF.detach(record).ifPresent(Capture::stop);
  }

  public static void native_finalize(AudioRecord record) {
    native_release(record);
  }

  public static int native_start(AudioRecord record, int syncEvent, int session) {
    Capture half = HALF.of(record);
    half.start();
    half.use.begin(
        record.getAudioSessionId(),
        record.getAudioSource(),
        record.getSampleRate(),
        record.getChannelCount(),
        record.getAudioFormat());
    return AudioRecord.SUCCESS;
  }

  public static void native_stop(AudioRecord record) {
    HALF.of(record).stop();
  }

  public static int native_read_in_byte_array(
      AudioRecord record, byte[] into, int offset, int size, boolean blocking) {
    int count = read(record, size, Byte.BYTES, blocking);
    Arrays.fill(into, offset, offset + count, silence(record));
    return count;
  }

  public static int native_read_in_short_array(
      AudioRecord record, short[] into, int offset, int size, boolean blocking) {
    int count = read(record, size, Short.BYTES, blocking);
    Arrays.fill(into, offset, offset + count, (short) 0);
    return count;
  }

  public static int native_read_in_float_array(
      AudioRecord record, float[] into, int offset, int size, boolean blocking) {
    int count = read(record, size, Float.BYTES, blocking);
    Arrays.fill(into, offset, offset + count, 0f);
    return count;
  }

  public static int native_read_in_direct_buffer(
      AudioRecord record, Object buffer, int size, boolean blocking) {
    ByteBuffer into = ((ByteBuffer) buffer).duplicate().clear();
    if (!into.isDirect()) {
      return AudioRecord.ERROR_BAD_VALUE;
    }
    int count = read(record, Math.min(size, into.capacity()), Byte.BYTES, blocking);
    MemorySegment.ofBuffer(into.limit(count)).fill(silence(record));
    return count;
  }

  private static int read(AudioRecord record, int count, int unit, boolean blocking) {
    return HALF.find(record)
        .map(
            half ->
                (long) half.read((int) ((long) count * unit / half.frameSize), blocking)
                    * half.frameSize
                    / unit)
        .orElse(0L)
        .intValue();
  }

  /** Samples of one byte have no sign. */
  private static byte silence(AudioRecord record) {
    return record.getAudioFormat() == AudioFormat.ENCODING_PCM_8BIT ? Byte.MIN_VALUE : 0;
  }

  public static int native_get_buffer_size_in_frames(AudioRecord record) {
    return HALF.of(record).capacity;
  }

  public static int native_set_marker_pos(AudioRecord record, int frame) {
    return HALF.of(record).setMarker(frame);
  }

  public static int native_get_marker_pos(AudioRecord record) {
    return HALF.of(record).marker();
  }

  public static int native_set_pos_update_period(AudioRecord record, int frames) {
    return HALF.of(record).setPeriod(frames);
  }

  public static int native_get_pos_update_period(AudioRecord record) {
    return HALF.of(record).period();
  }

  public static int native_get_min_buff_size(int rate, int channels, int encoding) {
    return rate < AudioFormat.SAMPLE_RATE_HZ_MIN || rate > AudioFormat.SAMPLE_RATE_HZ_MAX
        ? 0
        : AudioDevices.minFrames(rate) * AudioDevices.frameSize(encoding, channels);
  }

  public static int native_get_timestamp(
      AudioRecord record, AudioTimestamp timestamp, int timebase) {
    timestamp.framePosition = (long) HALF.of(record).position();
    timestamp.nanoTime = DeviceClock.uptimeNanos();
    return timestamp.framePosition > 0 ? AudioRecord.SUCCESS : AudioRecord.ERROR_INVALID_OPERATION;
  }

  public static boolean native_setInputDevice(AudioRecord record, int device) {
    return HALF.find(record).isPresent();
  }

  public static int[] native_getRoutedDeviceIds(AudioRecord record) {
    return AudioDevices.routed(AudioDevices.MICROPHONE, HALF.find(record).isPresent());
  }

  public static int native_getPortId(AudioRecord record) {
    return HALF.of(record).use.port();
  }

  public static PersistableBundle native_getMetrics(AudioRecord record) {
    var metrics = new PersistableBundle();
    metrics.putInt(AudioRecord.MetricsConstants.SAMPLERATE, record.getSampleRate());
    metrics.putInt(AudioRecord.MetricsConstants.CHANNELS, record.getChannelCount());
    return metrics;
  }

  @Hidden(value = AudioRecord.class, member = "mNativeAudioRecordHandle")
  private static native long handle(AudioRecord owner);

  @Hidden(value = AudioRecord.class, member = "mNativeAudioRecordHandle")
  private static native void setHandle(AudioRecord owner, long handle);

  @Hidden(AudioRecord.class)
  private static native void postEventFromNative(
      Object weakOwner, int what, int arg1, int arg2, @Nullable Object payload);
}

package dev.morula.runtime.mediacodec;

import android.media.MediaCodec;
import android.media.MediaFormat;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.sys.DeviceClock;
import java.lang.ref.WeakReference;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells a {@code MediaCodec}'s listeners, each on its own handler. */
final class CodecEvents {
  // MediaCodec's private constants.
  private static final int EVENT_CALLBACK = 1;
  private static final int EVENT_FRAME_RENDERED = 3;
  private static final int CB_INPUT_AVAILABLE = 1;
  private static final int CB_OUTPUT_AVAILABLE = 2;
  private static final int CB_ERROR = 3;
  private static final int CB_OUTPUT_FORMAT_CHANGE = 4;

  /** AOSP's {@code UNKNOWN_ERROR}, with which its software codecs fail. */
  private static final int UNKNOWN_ERROR = Integer.MIN_VALUE;

  /** The framework sets it with a lock held that {@link #post} takes, so no other may guard it. */
  volatile boolean tellsOfFrames;

  private final WeakReference<MediaCodec> owner;

  CodecEvents(MediaCodec owner) {
    this.owner = new WeakReference<>(owner);
  }

  void inputAvailable(int index) {
    post(EVENT_CALLBACK, CB_INPUT_AVAILABLE, index, null);
  }

  void outputAvailable(int index, MediaCodec.BufferInfo info) {
    post(EVENT_CALLBACK, CB_OUTPUT_AVAILABLE, index, info);
  }

  void formatChanged(MediaFormat format) {
    post(EVENT_CALLBACK, CB_OUTPUT_FORMAT_CHANGE, 0, FormatMaps.copyOf(format));
  }

  void failed(Exception cause) {
    post(EVENT_CALLBACK, CB_ERROR, 0, exceptionFor(cause));
  }

  void rendered(long micros) {
    if (tellsOfFrames) {
      post(
          EVENT_FRAME_RENDERED,
          0,
          0,
          Map.of("0-media-time-us", micros, "0-system-nano", DeviceClock.uptimeNanos()));
    }
  }

  /** One that is neither transient nor recoverable. */
  static MediaCodec.CodecException exceptionFor(Exception cause) {
    return newException(UNKNOWN_ERROR, 0, String.valueOf(cause.getMessage()));
  }

  private void post(int what, int kind, int index, @Nullable Object payload) {
    MediaCodec codec = owner.get();
    if (codec != null) {
      postEventFromNative(codec, what, kind, index, payload);
    }
  }

  @Hidden(MediaCodec.class)
  private static native void postEventFromNative(
      MediaCodec codec, int what, int arg1, int arg2, @Nullable Object payload);

  @Hidden(value = MediaCodec.CodecException.class, member = "<init>")
  private static native MediaCodec.CodecException newException(
      int error, int action, String message);
}

package dev.morula.runtime.mediacodec;

import android.media.Image;
import android.media.MediaCodec;
import android.media.MediaCodecInfo;
import android.media.MediaCodecList;
import android.media.MediaCrypto;
import android.os.IHwBinder;
import android.os.PersistableBundle;
import android.view.Surface;
import dev.morula.runtime.codec.Coding;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.sys.NativeField;
import dev.morula.runtime.video.InputSurface;
import dev.morula.runtime.video.VideoOutput;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The block model and the calls for DRM are not served. */
@Serves(MediaCodec.class)
@Ignores(reason = "There is nothing to prepare", methods = "native_init")
@Ignores(
    reason = "No codec has a tunnel, presentations or a vendor's parameters",
    methods = {
      "native_enableOnFirstTunnelFrameReadyListener",
      "native_setAudioPresentation",
      "native_getParameterDescriptor",
      "native_subscribeToVendorParameters",
      "native_unsubscribeFromVendorParameters"
    })
public final class MediaCodecNatives {
  private static final NativeField<MediaCodec, Session> HALF =
      new NativeField<>(
          Session.class, owner -> handle(owner), (owner, handle) -> setHandle(owner, handle));

  private MediaCodecNatives() {}

  public static void native_setup(
      MediaCodec codec, String name, boolean nameIsType, boolean encoder, int pid, int uid) {
    Component component =
        (nameIsType ? Component.forType(name, encoder) : Component.named(name))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "Failed to initialize " + name + ", error 0xfffffffe (NAME_NOT_FOUND)"));
    Coding.load();
    HALF.attach(codec, new Session(component, new CodecEvents(codec)));
  }

  public static void native_release(MediaCodec codec) {
    HALF.detach(codec).ifPresent(Session::stop);
  }

  public static void native_finalize(MediaCodec codec) {
    native_release(codec);
  }

  public static void native_reset(MediaCodec codec) {
    HALF.of(codec).stop();
  }

  public static void native_stop(MediaCodec codec) {
    HALF.of(codec).stop();
  }

  public static void native_start(MediaCodec codec) {
    HALF.of(codec).start();
  }

  public static void native_flush(MediaCodec codec) {
    HALF.of(codec).flush();
  }

  public static void native_setCallback(MediaCodec codec, MediaCodec.@Nullable Callback callback) {
    HALF.of(codec).setCallback(callback != null);
  }

  public static void native_enableOnFrameRenderedListener(MediaCodec codec, boolean enabled) {
    HALF.of(codec).events.tellsOfFrames = enabled;
  }

  public static void native_configure(
      MediaCodec codec,
      @Nullable String @Nullable [] keys,
      @Nullable Object @Nullable [] values,
      @Nullable Surface surface,
      @Nullable MediaCrypto crypto,
      @Nullable IHwBinder descrambler,
      int flags) {
    Session session = HALF.of(codec);
    if ((flags & MediaCodec.CONFIGURE_FLAG_USE_BLOCK_MODEL) != 0) {
      throw Unsupported.of("MediaCodec's block model");
    } else if (((flags & MediaCodec.CONFIGURE_FLAG_ENCODE) != 0) != session.component.encodes()) {
      throw new IllegalArgumentException(
          "CONFIGURE_FLAG_ENCODE must be given to an encoder, and only to one");
    }
    session.configure(
        FormatMaps.formatOf(keys, values),
        surface != null || (flags & MediaCodec.CONFIGURE_FLAG_DETACHED_SURFACE) != 0,
        surface == null ? null : VideoOutput.queueOf(surface));
  }

  public static void native_setSurface(MediaCodec codec, @Nullable Surface surface) {
    if (surface == null) {
      throw new IllegalArgumentException("The surface is null");
    }
    outputOf(codec).setQueue(VideoOutput.queueOf(surface));
  }

  public static void native_detachOutputSurface(MediaCodec codec) {
    outputOf(codec).setQueue(null);
  }

  private static VideoOutput outputOf(MediaCodec codec) {
    return HALF.of(codec)
        .videoOutput()
        .orElseThrow(() -> new IllegalStateException("The codec does not render to a surface"));
  }

  public static void setVideoScalingMode(MediaCodec codec, int mode) {
    if (mode != MediaCodec.VIDEO_SCALING_MODE_SCALE_TO_FIT
        && mode != MediaCodec.VIDEO_SCALING_MODE_SCALE_TO_FIT_WITH_CROPPING) {
      throw new IllegalArgumentException("The scaling mode " + mode + " is not known");
    }
    HALF.of(codec).videoOutput().ifPresent(output -> output.setScalingMode(mode));
  }

  public static Surface createInputSurface(MediaCodec codec) {
    return HALF.of(codec).useInputSurface(InputSurface::new).newSurface();
  }

  public static Object native_createPersistentInputSurface() {
    return InputSurface.newPersistent();
  }

  public static void native_releasePersistentInputSurface(Surface surface) {
    InputSurface.releasePersistent(surface);
  }

  public static void native_setInputSurface(MediaCodec codec, Surface surface) {
    HALF.of(codec).useInputSurface(size -> InputSurface.ofPersistent(surface, size));
  }

  public static void signalEndOfInputStream(MediaCodec codec) {
    HALF.of(codec).endFeed();
  }

  public static int native_dequeueInputBuffer(MediaCodec codec, long timeoutMicros) {
    return HALF.of(codec).dequeueInput(timeoutMicros);
  }

  public static void native_queueInputBuffer(
      MediaCodec codec, int index, int offset, int size, long micros, int flags) {
    HALF.of(codec).queueInput(index, offset, size, micros, flags);
  }

  public static int native_dequeueOutputBuffer(
      MediaCodec codec, MediaCodec.BufferInfo info, long timeoutMicros) {
    return HALF.of(codec).dequeueOutput(info, timeoutMicros);
  }

  public static void releaseOutputBuffer(
      MediaCodec codec, int index, boolean render, boolean timed, long timestampNanos) {
    HALF.of(codec)
        .releaseOutput(
            index, render, timed ? OptionalLong.of(timestampNanos) : OptionalLong.empty());
  }

  public static @Nullable ByteBuffer getBuffer(MediaCodec codec, boolean input, int index) {
    return HALF.of(codec).buffer(input, index);
  }

  public static @Nullable ByteBuffer[] getBuffers(MediaCodec codec, boolean input) {
    return HALF.of(codec).buffers(input);
  }

  public static @Nullable Image getImage(MediaCodec codec, boolean input, int index) {
    return HALF.of(codec).image(input, index);
  }

  public static Map<String, Object> getFormatNative(MediaCodec codec, boolean input) {
    return FormatMaps.copyOf(HALF.of(codec).format(input));
  }

  public static Map<String, Object> getOutputFormatNative(MediaCodec codec, int index) {
    return FormatMaps.copyOf(HALF.of(codec).formatOf(index));
  }

  public static void setParameters(
      MediaCodec codec, @Nullable String[] keys, @Nullable Object[] values) {
    HALF.of(codec).tune(FormatMaps.formatOf(keys, values));
  }

  public static String getCanonicalName(MediaCodec codec) {
    return HALF.of(codec).component.name();
  }

  public static MediaCodecInfo getOwnCodecInfo(MediaCodec codec) {
    return MediaCodecList.getInfoFor(getCanonicalName(codec));
  }

  public static List<String> native_getSupportedVendorParameters(MediaCodec codec) {
    HALF.of(codec);
    return new ArrayList<>();
  }

  /** Software codecs have no resources to share out. */
  public static List<MediaCodec.GlobalResourceInfo> native_getGloballyAvailableResources() {
    return new ArrayList<>();
  }

  public static List<MediaCodec.InstanceResourceInfo> native_getRequiredResources(
      MediaCodec codec) {
    HALF.of(codec);
    return new ArrayList<>();
  }

  public static PersistableBundle native_getMetrics(MediaCodec codec) {
    Component component = HALF.of(codec).component;
    var metrics = new PersistableBundle();
    metrics.putString(MediaCodec.MetricsConstants.CODEC, component.name());
    metrics.putString(MediaCodec.MetricsConstants.MIME_TYPE, component.coding().mimeType);
    metrics.putString(
        MediaCodec.MetricsConstants.MODE,
        component.coding().isVideo()
            ? MediaCodec.MetricsConstants.MODE_VIDEO
            : MediaCodec.MetricsConstants.MODE_AUDIO);
    metrics.putInt(MediaCodec.MetricsConstants.ENCODER, component.encodes() ? 1 : 0);
    return metrics;
  }

  @Hidden(value = MediaCodec.class, member = "mNativeContext")
  private static native long handle(MediaCodec owner);

  @Hidden(value = MediaCodec.class, member = "mNativeContext")
  private static native void setHandle(MediaCodec owner, long handle);
}

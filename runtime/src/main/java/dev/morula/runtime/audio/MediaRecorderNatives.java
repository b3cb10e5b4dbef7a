package dev.morula.runtime.audio;

import static java.util.Objects.requireNonNull;

import android.hardware.Camera;
import android.media.MediaRecorder;
import android.os.Parcel;
import android.os.PersistableBundle;
import android.util.Size;
import android.view.Surface;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.NativeField;
import java.io.FileDescriptor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

@Serves(MediaRecorder.class)
@Ignores(
    reason = "There is one microphone, which the framework describes from its port",
    methods = {
      "native_init",
      "native_enableDeviceCallback",
      "native_getActiveMicrophones",
      "native_setPreferredMicrophoneDirection",
      "native_setPreferredMicrophoneFieldDimension"
    })
public final class MediaRecorderNatives {
  private static final NativeField<MediaRecorder, Recorder> HALF =
      new NativeField<>(
          Recorder.class, owner -> handle(owner), (owner, handle) -> setHandle(owner, handle));

  private MediaRecorderNatives() {}

  public static void native_setup(
      MediaRecorder recorder, Object weak, @Nullable String client, Parcel attribution) {
    HALF.attach(
        recorder, new Recorder((what, a, b) -> postEventFromNative(weak, what, a, b, null)));
  }

  public static void release(MediaRecorder recorder) {
    HALF.detach(recorder).ifPresent(Recorder::reset);
  }

  public static void native_finalize(MediaRecorder recorder) {
    release(recorder);
  }

  public static void native_reset(MediaRecorder recorder) {
    HALF.of(recorder).reset();
  }

  public static void setAudioSource(MediaRecorder recorder, int source) {
    HALF.of(recorder).setSource(source);
  }

  public static void setVideoSource(MediaRecorder recorder, int source) {
    HALF.of(recorder).setVideoSource(source);
  }

  public static void setCamera(MediaRecorder recorder, Camera camera) {
    HALF.of(recorder).setCamera(requireNonNull(camera, "camera object is a NULL pointer"));
  }

  public static void setVideoEncoder(MediaRecorder recorder, int encoder) {
    if (encoder < 0 || encoder > MediaRecorder.VideoEncoder.AV1) {
      throw new IllegalArgumentException("Invalid video encoder");
    }
    HALF.of(recorder)
        .configureVideo(
            "setVideoEncoder",
            video -> {
              if (video.encoder >= 0) {
                throw new IllegalStateException("The video encoder has already been set");
              }
              video.encoder = encoder;
            });
  }

  public static void setVideoSize(MediaRecorder recorder, int width, int height) {
    if (width <= 0 || height <= 0) {
      throw new IllegalArgumentException("invalid video size");
    }
    HALF.of(recorder).configureVideo("setVideoSize", video -> video.size = new Size(width, height));
  }

  public static void setVideoFrameRate(MediaRecorder recorder, int rate) {
    if (rate <= 0) {
      throw new IllegalArgumentException("invalid frame rate");
    }
    HALF.of(recorder).configureVideo("setVideoFrameRate", video -> video.frameRate = rate);
  }

  public static void native_setInputSurface(MediaRecorder recorder, Surface surface) {
    HALF.of(recorder).setInputSurface(surface);
  }

  public static Surface getSurface(MediaRecorder recorder) {
    return HALF.of(recorder).surface();
  }

  public static void setPrivacySensitive(MediaRecorder recorder, boolean sensitive) {
    HALF.of(recorder).setPrivacySensitive(sensitive);
  }

  public static void setOutputFormat(MediaRecorder recorder, int format) {
    HALF.of(recorder).setContainer(format);
  }

  public static void setAudioEncoder(MediaRecorder recorder, int encoder) {
    HALF.of(recorder).setEncoder(encoder);
  }

  public static void setMaxDuration(MediaRecorder recorder, int millis) {
    HALF.of(recorder).setMaxDuration(millis);
  }

  public static void setMaxFileSize(MediaRecorder recorder, long bytes) {
    HALF.of(recorder).setMaxSize(bytes);
  }

  public static void _setOutputFile(MediaRecorder recorder, FileDescriptor file)
      throws IOException {
    HALF.of(recorder).setOutput(file);
  }

  public static void _setNextOutputFile(MediaRecorder recorder, FileDescriptor file)
      throws IOException {
    HALF.of(recorder).setNextOutput(file);
  }

  public static void _prepare(MediaRecorder recorder) throws IOException {
    HALF.of(recorder).prepare();
  }

  public static void start(MediaRecorder recorder) throws IOException {
    HALF.of(recorder).start(mSurface(recorder));
  }

  public static void pause(MediaRecorder recorder) {
    HALF.of(recorder).setPaused(true);
  }

  public static void resume(MediaRecorder recorder) {
    HALF.of(recorder).setPaused(false);
  }

  public static void stop(MediaRecorder recorder) {
    HALF.of(recorder).stop();
  }

  public static void setParameter(MediaRecorder recorder, String setting) {
    String[] parts = setting.split("=", 2);
    HALF.of(recorder).setParameter(parts[0], parts[1]);
  }

  public static boolean isPrivacySensitive(MediaRecorder recorder) {
    return HALF.of(recorder).isPrivacySensitive();
  }

  /** That of silence. */
  public static int getMaxAmplitude(MediaRecorder recorder) {
    HALF.of(recorder);
    return 0;
  }

  public static boolean native_setInputDevice(MediaRecorder recorder, int device) {
    return HALF.find(recorder).isPresent();
  }

  public static int[] native_getRoutedDeviceIds(MediaRecorder recorder) {
    return AudioDevices.routed(AudioDevices.MICROPHONE, recorder.getPortId() != 0);
  }

  public static int native_getPortId(MediaRecorder recorder) {
    return HALF.of(recorder).use.port();
  }

  /** Nobody collects metrics. */
  public static PersistableBundle native_getMetrics(MediaRecorder recorder) {
    return new PersistableBundle();
  }

  @Hidden(value = MediaRecorder.class, member = "mNativeContext")
  private static native long handle(MediaRecorder owner);

  @Hidden(value = MediaRecorder.class, member = "mNativeContext")
  private static native void setHandle(MediaRecorder owner, long handle);

  @Hidden(MediaRecorder.class)
  private static native void postEventFromNative(
      Object weakOwner, int what, int arg1, int arg2, @Nullable Object payload);

  @Hidden(MediaRecorder.class)
  private static native @Nullable Surface mSurface(MediaRecorder owner);
}

package dev.morula.runtime.audio;

import android.media.MediaRecorder;
import android.os.Parcel;
import android.os.PersistableBundle;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import java.io.FileDescriptor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The calls for video are not served. */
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
    HALF.of(recorder).start();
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
}

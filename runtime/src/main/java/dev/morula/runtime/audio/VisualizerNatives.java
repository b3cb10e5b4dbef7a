package dev.morula.runtime.audio;

import android.Manifest;
import android.media.audiofx.Visualizer;
import android.os.Parcel;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.NativeField;
import java.util.Arrays;

/** A visualizer sees silence, whatever plays. */
@Serves(Visualizer.class)
@Ignores(reason = "There is nothing to prepare", methods = "native_init")
public final class VisualizerNatives {
  private static final int MIN_SIZE = 128;
  private static final int MAX_SIZE = 1024;
  private static final int SILENCE_MILLIBELS = -9600;

  /** Rates are in millihertz. */
  private static final int SAMPLE_RATE = AudioDevices.SAMPLE_RATE * 1000;

  private static final int MAX_CAPTURE_RATE = 20_000;

  private static final class Probe {
    final Alarm alarm = new Alarm(this::capture);
    final Object weakOwner;
    volatile boolean enabled;
    volatile int size = MAX_SIZE;
    volatile int scaling;
    volatile int measurement;
    volatile int rate;
    volatile boolean waveform;
    volatile boolean spectrum;

    Probe(Object weakOwner) {
      this.weakOwner = weakOwner;
    }

    void schedule() {
      alarm.setIn(enabled && (waveform || spectrum) ? 1000.0 / rate : Double.POSITIVE_INFINITY);
    }

    void capture() {
      if (waveform) {
        byte[] flat = new byte[size];
        Arrays.fill(flat, Byte.MIN_VALUE);
        postEventFromNative(weakOwner, 0, SAMPLE_RATE, flat);
      }
      if (spectrum) {
        postEventFromNative(weakOwner, 1, SAMPLE_RATE, new byte[size]);
      }
      schedule();
    }
  }

  private static final NativeField<Visualizer, Probe> HALF =
      new NativeField<>(
          Probe.class, owner -> handle(owner), (owner, handle) -> setHandle(owner, handle));

  private VisualizerNatives() {}

  public static int[] getCaptureSizeRange() {
    return new int[] {MIN_SIZE, MAX_SIZE};
  }

  public static int getMaxCaptureRate() {
    return MAX_CAPTURE_RATE;
  }

  public static int native_setup(
      Visualizer visualizer, Object weak, int session, int[] id, Parcel attribution) {
    if (!AudioDevices.isGranted(Manifest.permission.RECORD_AUDIO)) {
      return Visualizer.ERROR_NO_INIT;
    }
    HALF.attach(visualizer, new Probe(weak));
    id[0] = AudioDevices.newSession();
    return Visualizer.SUCCESS;
  }

  public static void native_release(Visualizer visualizer) {
    HALF.detach(visualizer)
        .ifPresent(
            probe -> {
              probe.enabled = false;
              probe.schedule();
            });
  }

  public static void native_finalize(Visualizer visualizer) {
    native_release(visualizer);
  }

  public static int native_setEnabled(Visualizer visualizer, boolean enabled) {
    Probe probe = HALF.of(visualizer);
    probe.enabled = enabled;
    probe.schedule();
    return Visualizer.SUCCESS;
  }

  public static boolean native_getEnabled(Visualizer visualizer) {
    return HALF.of(visualizer).enabled;
  }

  public static int native_setCaptureSize(Visualizer visualizer, int size) {
    if (size < MIN_SIZE || size > MAX_SIZE || Integer.bitCount(size) != 1) {
      return Visualizer.ERROR_BAD_VALUE;
    }
    HALF.of(visualizer).size = size;
    return Visualizer.SUCCESS;
  }

  public static int native_getCaptureSize(Visualizer visualizer) {
    return HALF.of(visualizer).size;
  }

  public static int native_setScalingMode(Visualizer visualizer, int value) {
    HALF.of(visualizer).scaling = value;
    return Visualizer.SUCCESS;
  }

  public static int native_getScalingMode(Visualizer visualizer) {
    return HALF.of(visualizer).scaling;
  }

  public static int native_setMeasurementMode(Visualizer visualizer, int value) {
    HALF.of(visualizer).measurement = value;
    return Visualizer.SUCCESS;
  }

  public static int native_getMeasurementMode(Visualizer visualizer) {
    return HALF.of(visualizer).measurement;
  }

  public static int native_getSamplingRate(Visualizer visualizer) {
    return SAMPLE_RATE;
  }

  public static int native_getWaveForm(Visualizer visualizer, byte[] into) {
    Arrays.fill(into, Byte.MIN_VALUE);
    return Visualizer.SUCCESS;
  }

  public static int native_getFft(Visualizer visualizer, byte[] into) {
    Arrays.fill(into, (byte) 0);
    return Visualizer.SUCCESS;
  }

  public static int native_getPeakRms(Visualizer visualizer, Visualizer.MeasurementPeakRms into) {
    into.mPeak = SILENCE_MILLIBELS;
    into.mRms = SILENCE_MILLIBELS;
    return Visualizer.SUCCESS;
  }

  public static int native_setPeriodicCapture(
      Visualizer visualizer, int rate, boolean waveform, boolean spectrum) {
    if (rate < 0 || rate > MAX_CAPTURE_RATE) {
      return Visualizer.ERROR_BAD_VALUE;
    }
    Probe probe = HALF.of(visualizer);
    probe.rate = rate;
    probe.waveform = waveform;
    probe.spectrum = spectrum;
    probe.schedule();
    return Visualizer.SUCCESS;
  }

  @Hidden(value = Visualizer.class, member = "mNativeVisualizer")
  private static native long handle(Visualizer owner);

  @Hidden(value = Visualizer.class, member = "mNativeVisualizer")
  private static native void setHandle(Visualizer owner, long handle);

  @Hidden(Visualizer.class)
  private static native void postEventFromNative(
      Object weakOwner, int what, int sampleRate, byte[] data);
}

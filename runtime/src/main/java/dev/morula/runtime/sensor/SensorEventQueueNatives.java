package dev.morula.runtime.sensor;

import android.hardware.SensorManager;
import android.os.MessageQueue;
import android.os.SystemClock;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.os.NativeLooper;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.runtime.sys.Handles;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One listener's subscriptions. */
@Serves(name = SensorEventQueueNatives.QUEUE)
public final class SensorEventQueueNatives {
  static final String QUEUE = "android.hardware.SystemSensorManager$BaseEventQueue";

  /** A sensor that reports on change is looked at this often at the least. */
  private static final int WATCH_MICROS = 100_000;

  private final WeakReference<?> receiver;
  private final NativeLooper looper;
  private final Map<Integer, Runnable> samplers = new ConcurrentHashMap<>();

  private SensorEventQueueNatives(WeakReference<?> receiver, NativeLooper looper) {
    this.receiver = receiver;
    this.looper = looper;
  }

  public static long nativeInitBaseEventQueue(
      long manager,
      WeakReference<?> receiver,
      MessageQueue messages,
      String packageName,
      int mode,
      String opPackageName,
      @Nullable String tag) {
    return Handles.add(new SensorEventQueueNatives(receiver, NativeLooper.of(messages)));
  }

  public static int nativeEnableSensor(
      long queue, int handle, int periodMicros, int latencyMicros) {
    Handles.get(queue, SensorEventQueueNatives.class).enable(handle, periodMicros);
    return 0;
  }

  public static int nativeDisableSensor(long queue, int handle) {
    Handles.get(queue, SensorEventQueueNatives.class).samplers.remove(handle);
    return 0;
  }

  public static void nativeDestroySensorEventQueue(long queue) {
    Handles.get(queue, SensorEventQueueNatives.class).samplers.clear();
    Handles.free(queue);
  }

  public static int nativeFlushSensor(long queue) {
    SensorEventQueueNatives self = Handles.get(queue, SensorEventQueueNatives.class);
    Object target = self.receiver.get();
    if (target != null) {
      self.samplers
          .keySet()
          .forEach(handle -> self.looper.post(() -> dispatchFlushCompleteEvent(target, handle)));
    }
    return 0;
  }

  private void enable(int handle, int periodMicros) {
    VirtualSensor sensor = VirtualSensor.withHandle(handle);
    long period =
        Math.max(
                VirtualSensor.MIN_DELAY_MICROS,
                sensor.reportsOnChange() ? Math.min(periodMicros, WATCH_MICROS) : periodMicros)
            * 1000L;
    var sampler =
        new Runnable() {
          private String last = "";

          @Override
          public void run() {
            Object target = receiver.get();
            if (target == null || !equals(samplers.get(handle))) {
              return;
            }
            looper.postAt(DeviceClock.uptimeNanos() + period, this);
            String text = sensor.text();
            if (!sensor.reportsOnChange() || !text.equals(last)) {
              last = text;
              // The framework copies as many values as the type may have.
              float[] values = Arrays.copyOf(VirtualSensor.parse(text), 16);
              dispatchSensorEvent(
                  target,
                  handle,
                  values,
                  SensorManager.SENSOR_STATUS_ACCURACY_HIGH,
                  SystemClock.elapsedRealtimeNanos());
            }
          }
        };
    samplers.put(handle, sampler);
    looper.post(sampler);
  }

  @Hidden(name = QUEUE)
  private static native void dispatchSensorEvent(
      Object queue, int handle, float[] values, int accuracy, long timestamp);

  @Hidden(name = QUEUE)
  private static native void dispatchFlushCompleteEvent(Object queue, int handle);
}

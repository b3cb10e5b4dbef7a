package dev.morula.runtime.input;

import android.view.MotionPredictor;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;

@Serves(MotionPredictor.class)
@Ignores(
    reason = "Motion is predicted only for a stylus, and the device has none",
    methods = {"nativeRecord", "nativePredict", "nativeIsPredictionAvailable"})
public final class MotionPredictorNatives {
  private MotionPredictorNatives() {}

  public static long nativeInitialize(int offsetNanos) {
    return Handles.add(offsetNanos);
  }

  public static long nativeGetNativeMotionPredictorFinalizer() {
    return Handles.FINALIZER;
  }
}

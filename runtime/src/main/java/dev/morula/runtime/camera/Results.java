package dev.morula.runtime.camera;

import static java.util.Objects.requireNonNullElse;

import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.impl.CameraMetadataNative;
import java.time.Duration;
import java.util.Objects;

/** The results of one camera's captures, in turn. Focus and exposure settle within a frame. */
final class Results {
  private static final long EXPOSURE_NANOS = Duration.ofMillis(10).toNanos();
  private static final int ISO = 100;

  private int focusMode = CameraMetadata.CONTROL_AF_MODE_OFF;
  private boolean focusLocked;

  CameraMetadataNative next(CameraMetadataNative request, long timestampNanos) {
    var result = new CameraMetadataNative(request);
    result.set(CaptureResult.CONTROL_AF_STATE, focus(request));
    result.set(CaptureResult.CONTROL_AE_STATE, exposure(request));
    result.set(
        CaptureResult.CONTROL_AWB_STATE,
        Boolean.TRUE.equals(request.get(CaptureRequest.CONTROL_AWB_LOCK))
            ? CameraMetadata.CONTROL_AWB_STATE_LOCKED
            : CameraMetadata.CONTROL_AWB_STATE_CONVERGED);
    result.set(CaptureResult.FLASH_STATE, CameraMetadata.FLASH_STATE_UNAVAILABLE);
    result.set(CaptureResult.LENS_STATE, CameraMetadata.LENS_STATE_STATIONARY);
    result.set(CaptureResult.REQUEST_PIPELINE_DEPTH, (byte) 1);
    result.set(CaptureResult.SENSOR_EXPOSURE_TIME, EXPOSURE_NANOS);
    result.set(CaptureResult.SENSOR_FRAME_DURATION, Requests.frameNanos(request));
    result.set(CaptureResult.SENSOR_ROLLING_SHUTTER_SKEW, 0L);
    result.set(CaptureResult.SENSOR_SENSITIVITY, ISO);
    result.set(CaptureResult.SENSOR_TIMESTAMP, timestampNanos);
    return result;
  }

  private int focus(CameraMetadataNative request) {
    int mode = requireNonNullElse(request.get(CaptureRequest.CONTROL_AF_MODE), focusMode);
    int trigger =
        requireNonNullElse(
            request.get(CaptureRequest.CONTROL_AF_TRIGGER), CameraMetadata.CONTROL_AF_TRIGGER_IDLE);
    focusLocked =
        trigger == CameraMetadata.CONTROL_AF_TRIGGER_START
            || (focusLocked
                && mode == focusMode
                && trigger != CameraMetadata.CONTROL_AF_TRIGGER_CANCEL);
    focusMode = mode;
    if (mode == CameraMetadata.CONTROL_AF_MODE_OFF) {
      return CameraMetadata.CONTROL_AF_STATE_INACTIVE;
    } else if (focusLocked) {
      return CameraMetadata.CONTROL_AF_STATE_FOCUSED_LOCKED;
    }
    return mode == CameraMetadata.CONTROL_AF_MODE_CONTINUOUS_PICTURE
            || mode == CameraMetadata.CONTROL_AF_MODE_CONTINUOUS_VIDEO
        ? CameraMetadata.CONTROL_AF_STATE_PASSIVE_FOCUSED
        : CameraMetadata.CONTROL_AF_STATE_INACTIVE;
  }

  private static int exposure(CameraMetadataNative request) {
    if (Boolean.TRUE.equals(request.get(CaptureRequest.CONTROL_AE_LOCK))) {
      return CameraMetadata.CONTROL_AE_STATE_LOCKED;
    }
    return Objects.equals(
            request.get(CaptureRequest.CONTROL_AE_PRECAPTURE_TRIGGER),
            CameraMetadata.CONTROL_AE_PRECAPTURE_TRIGGER_START)
        ? CameraMetadata.CONTROL_AE_STATE_PRECAPTURE
        : CameraMetadata.CONTROL_AE_STATE_CONVERGED;
  }
}

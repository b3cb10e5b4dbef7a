package dev.morula.runtime.camera;

import static java.util.Objects.requireNonNullElse;

import android.graphics.Rect;
import android.hardware.ICameraService;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.impl.CameraMetadataNative;
import android.hardware.camera2.params.MeteringRectangle;
import android.os.ServiceSpecificException;
import android.util.Range;
import android.util.Size;
import java.time.Duration;

/** The settings of a Camera2 request: their defaults, and what they ask of a frame. */
final class Requests {
  static final float APERTURE = 2;

  private Requests() {}

  /** For one of {@code CameraDevice.TEMPLATE_*}. */
  static CameraMetadataNative template(int template) {
    if (template < CameraDevice.TEMPLATE_PREVIEW || template >= CameraDevice.TEMPLATE_MANUAL) {
      throw new ServiceSpecificException(
          ICameraService.ERROR_ILLEGAL_ARGUMENT, "The camera has no template " + template);
    }
    boolean video =
        template == CameraDevice.TEMPLATE_RECORD
            || template == CameraDevice.TEMPLATE_VIDEO_SNAPSHOT;
    MeteringRectangle[] anywhere = {new MeteringRectangle(0, 0, 0, 0, 0)};
    var request = new CameraMetadataNative();
    // Each template has the number of its intent.
    request.set(CaptureRequest.CONTROL_CAPTURE_INTENT, template);
    request.set(
        CaptureRequest.COLOR_CORRECTION_ABERRATION_MODE,
        CameraMetadata.COLOR_CORRECTION_ABERRATION_MODE_OFF);
    request.set(CaptureRequest.CONTROL_MODE, CameraMetadata.CONTROL_MODE_AUTO);
    request.set(
        CaptureRequest.CONTROL_AE_ANTIBANDING_MODE,
        CameraMetadata.CONTROL_AE_ANTIBANDING_MODE_AUTO);
    request.set(CaptureRequest.CONTROL_AE_EXPOSURE_COMPENSATION, 0);
    request.set(CaptureRequest.CONTROL_AE_LOCK, false);
    request.set(CaptureRequest.CONTROL_AE_MODE, CameraMetadata.CONTROL_AE_MODE_ON);
    request.set(
        CaptureRequest.CONTROL_AE_PRECAPTURE_TRIGGER,
        CameraMetadata.CONTROL_AE_PRECAPTURE_TRIGGER_IDLE);
    request.set(CaptureRequest.CONTROL_AE_REGIONS, anywhere);
    request.set(
        CaptureRequest.CONTROL_AE_TARGET_FPS_RANGE,
        Range.create(video ? Lens.MAX_FPS : Lens.MIN_FPS, Lens.MAX_FPS));
    request.set(
        CaptureRequest.CONTROL_AF_MODE,
        video
            ? CameraMetadata.CONTROL_AF_MODE_CONTINUOUS_VIDEO
            : CameraMetadata.CONTROL_AF_MODE_CONTINUOUS_PICTURE);
    request.set(CaptureRequest.CONTROL_AF_REGIONS, anywhere);
    request.set(CaptureRequest.CONTROL_AF_TRIGGER, CameraMetadata.CONTROL_AF_TRIGGER_IDLE);
    request.set(CaptureRequest.CONTROL_AWB_LOCK, false);
    request.set(CaptureRequest.CONTROL_AWB_MODE, CameraMetadata.CONTROL_AWB_MODE_AUTO);
    request.set(CaptureRequest.CONTROL_EFFECT_MODE, CameraMetadata.CONTROL_EFFECT_MODE_OFF);
    request.set(CaptureRequest.CONTROL_SCENE_MODE, CameraMetadata.CONTROL_SCENE_MODE_DISABLED);
    request.set(
        CaptureRequest.CONTROL_VIDEO_STABILIZATION_MODE,
        CameraMetadata.CONTROL_VIDEO_STABILIZATION_MODE_OFF);
    request.set(CaptureRequest.CONTROL_ZOOM_RATIO, 1f);
    request.set(CaptureRequest.EDGE_MODE, CameraMetadata.EDGE_MODE_OFF);
    request.set(CaptureRequest.FLASH_MODE, CameraMetadata.FLASH_MODE_OFF);
    request.set(CaptureRequest.JPEG_ORIENTATION, 0);
    request.set(CaptureRequest.JPEG_QUALITY, (byte) Jpeg.DEFAULT_QUALITY);
    request.set(CaptureRequest.JPEG_THUMBNAIL_QUALITY, (byte) Jpeg.DEFAULT_QUALITY);
    request.set(CaptureRequest.JPEG_THUMBNAIL_SIZE, new Size(0, 0));
    request.set(CaptureRequest.LENS_APERTURE, APERTURE);
    request.set(CaptureRequest.LENS_FOCAL_LENGTH, Lens.FOCAL_LENGTH);
    request.set(CaptureRequest.LENS_FOCUS_DISTANCE, 0f);
    request.set(
        CaptureRequest.LENS_OPTICAL_STABILIZATION_MODE,
        CameraMetadata.LENS_OPTICAL_STABILIZATION_MODE_OFF);
    request.set(CaptureRequest.NOISE_REDUCTION_MODE, CameraMetadata.NOISE_REDUCTION_MODE_OFF);
    request.set(CaptureRequest.SCALER_CROP_REGION, Characteristics.activeArray());
    request.set(CaptureRequest.SCALER_ROTATE_AND_CROP, CameraMetadata.SCALER_ROTATE_AND_CROP_NONE);
    request.set(
        CaptureRequest.SENSOR_TEST_PATTERN_MODE, CameraMetadata.SENSOR_TEST_PATTERN_MODE_OFF);
    request.set(
        CaptureRequest.STATISTICS_FACE_DETECT_MODE, CameraMetadata.STATISTICS_FACE_DETECT_MODE_OFF);
    return request;
  }

  static long nanosAt(int fps) {
    return Duration.ofSeconds(1).toNanos() / Math.clamp(fps, Lens.MIN_FPS, Lens.MAX_FPS);
  }

  static long frameNanos(CameraMetadataNative request) {
    Range<Integer> rates = request.get(CaptureRequest.CONTROL_AE_TARGET_FPS_RANGE);
    return nanosAt(rates == null ? Lens.MAX_FPS : rates.getUpper());
  }

  /** The ratio and the crop region together. */
  static float zoom(CameraMetadataNative request) {
    float zoom = requireNonNullElse(request.get(CaptureRequest.CONTROL_ZOOM_RATIO), 1f);
    Rect crop = request.get(CaptureRequest.SCALER_CROP_REGION);
    if (crop != null && !crop.isEmpty()) {
      zoom *=
          Math.min(
              (float) Lens.SENSOR.getWidth() / crop.width(),
              (float) Lens.SENSOR.getHeight() / crop.height());
    }
    return zoom >= 1 ? Math.min(zoom, Lens.MAX_ZOOM) : 1;
  }

  static Jpeg jpeg(CameraMetadataNative request) {
    Byte quality = request.get(CaptureRequest.JPEG_QUALITY);
    boolean placed = request.get(CaptureRequest.JPEG_GPS_COORDINATES) != null;
    return new Jpeg(
        requireNonNullElse(request.get(CaptureRequest.JPEG_ORIENTATION), 0),
        quality == null ? Jpeg.DEFAULT_QUALITY : quality,
        placed ? request.get(CaptureRequest.JPEG_GPS_LOCATION) : null);
  }
}

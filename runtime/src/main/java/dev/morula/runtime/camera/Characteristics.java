package dev.morula.runtime.camera;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.hardware.HardwareBuffer;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.impl.CameraMetadataNative;
import android.hardware.camera2.params.StreamConfiguration;
import android.hardware.camera2.params.StreamConfigurationDuration;
import android.util.Range;
import android.util.Rational;
import android.util.Size;
import java.util.ArrayList;
import java.util.List;

/** What Camera2 says of a camera: a {@code LIMITED} one with autofocus and zoom, and no flash. */
final class Characteristics {
  static final int MAX_STREAMS = 3;
  static final int MAX_JPEG_STREAMS = 1;

  private Characteristics() {}

  static CameraMetadataNative of(Lens lens) {
    var all = new CameraMetadataNative();
    describeOptics(all, lens);
    describeControls(all);
    describeStreams(all);
    CameraMetadataNative request = Requests.template(CameraDevice.TEMPLATE_PREVIEW);
    request.set(CaptureRequest.JPEG_GPS_COORDINATES, new double[3]);
    request.set(CaptureRequest.JPEG_GPS_TIMESTAMP, 0L);
    all.set(
        CameraCharacteristics.REQUEST_AVAILABLE_REQUEST_KEYS,
        CameraMetadataNatives.tagsOf(request));
    all.set(
        CameraCharacteristics.REQUEST_AVAILABLE_RESULT_KEYS,
        CameraMetadataNatives.tagsOf(new Results().next(request, 0)));
    all.set(
        CameraCharacteristics.REQUEST_AVAILABLE_CHARACTERISTICS_KEYS,
        CameraMetadataNatives.tagsOf(all));
    return all;
  }

  static Rect activeArray() {
    return new Rect(0, 0, Lens.SENSOR.getWidth(), Lens.SENSOR.getHeight());
  }

  private static void describeOptics(CameraMetadataNative all, Lens lens) {
    all.set(
        CameraCharacteristics.INFO_SUPPORTED_HARDWARE_LEVEL,
        CameraMetadata.INFO_SUPPORTED_HARDWARE_LEVEL_LIMITED);
    all.set(CameraCharacteristics.FLASH_INFO_AVAILABLE, false);
    all.set(
        CameraCharacteristics.LENS_FACING,
        lens == Lens.FRONT ? CameraMetadata.LENS_FACING_FRONT : CameraMetadata.LENS_FACING_BACK);
    all.set(CameraCharacteristics.LENS_INFO_AVAILABLE_APERTURES, new float[] {Requests.APERTURE});
    all.set(
        CameraCharacteristics.LENS_INFO_AVAILABLE_FOCAL_LENGTHS, new float[] {Lens.FOCAL_LENGTH});
    all.set(
        CameraCharacteristics.LENS_INFO_AVAILABLE_OPTICAL_STABILIZATION,
        new int[] {CameraMetadata.LENS_OPTICAL_STABILIZATION_MODE_OFF});
    all.set(
        CameraCharacteristics.LENS_INFO_FOCUS_DISTANCE_CALIBRATION,
        CameraMetadata.LENS_INFO_FOCUS_DISTANCE_CALIBRATION_UNCALIBRATED);
    all.set(CameraCharacteristics.LENS_INFO_HYPERFOCAL_DISTANCE, 0.2f);
    all.set(CameraCharacteristics.LENS_INFO_MINIMUM_FOCUS_DISTANCE, 10f);
    all.set(
        CameraCharacteristics.SENSOR_AVAILABLE_TEST_PATTERN_MODES,
        new int[] {CameraMetadata.SENSOR_TEST_PATTERN_MODE_OFF});
    all.set(CameraCharacteristics.SENSOR_INFO_ACTIVE_ARRAY_SIZE, activeArray());
    all.set(CameraCharacteristics.SENSOR_INFO_PRE_CORRECTION_ACTIVE_ARRAY_SIZE, activeArray());
    all.set(CameraCharacteristics.SENSOR_INFO_PHYSICAL_SIZE, Lens.SENSOR_MILLIMETRES);
    all.set(CameraCharacteristics.SENSOR_INFO_PIXEL_ARRAY_SIZE, Lens.SENSOR);
    all.set(
        CameraCharacteristics.SENSOR_INFO_TIMESTAMP_SOURCE,
        CameraMetadata.SENSOR_INFO_TIMESTAMP_SOURCE_UNKNOWN);
    all.set(CameraCharacteristics.SENSOR_ORIENTATION, lens.orientation);
    all.set(
        CameraCharacteristics.SENSOR_READOUT_TIMESTAMP,
        CameraMetadata.SENSOR_READOUT_TIMESTAMP_NOT_SUPPORTED);
  }

  private static void describeControls(CameraMetadataNative all) {
    all.set(
        CameraCharacteristics.COLOR_CORRECTION_AVAILABLE_ABERRATION_MODES,
        new int[] {CameraMetadata.COLOR_CORRECTION_ABERRATION_MODE_OFF});
    all.set(
        CameraCharacteristics.CONTROL_AE_AVAILABLE_ANTIBANDING_MODES,
        new int[] {CameraMetadata.CONTROL_AE_ANTIBANDING_MODE_AUTO});
    all.set(
        CameraCharacteristics.CONTROL_AE_AVAILABLE_MODES,
        new int[] {CameraMetadata.CONTROL_AE_MODE_ON});
    all.set(
        CameraCharacteristics.CONTROL_AE_AVAILABLE_TARGET_FPS_RANGES,
        arrayOf(
            Range.create(Lens.MIN_FPS, Lens.MIN_FPS),
            Range.create(Lens.MIN_FPS, Lens.MAX_FPS),
            Range.create(Lens.MAX_FPS, Lens.MAX_FPS)));
    all.set(CameraCharacteristics.CONTROL_AE_COMPENSATION_RANGE, Range.create(0, 0));
    all.set(CameraCharacteristics.CONTROL_AE_COMPENSATION_STEP, Rational.ZERO);
    all.set(CameraCharacteristics.CONTROL_AE_LOCK_AVAILABLE, true);
    all.set(
        CameraCharacteristics.CONTROL_AF_AVAILABLE_MODES,
        new int[] {
          CameraMetadata.CONTROL_AF_MODE_OFF,
          CameraMetadata.CONTROL_AF_MODE_AUTO,
          CameraMetadata.CONTROL_AF_MODE_MACRO,
          CameraMetadata.CONTROL_AF_MODE_CONTINUOUS_VIDEO,
          CameraMetadata.CONTROL_AF_MODE_CONTINUOUS_PICTURE
        });
    all.set(
        CameraCharacteristics.CONTROL_AVAILABLE_EFFECTS,
        new int[] {CameraMetadata.CONTROL_EFFECT_MODE_OFF});
    all.set(
        CameraCharacteristics.CONTROL_AVAILABLE_MODES,
        new int[] {CameraMetadata.CONTROL_MODE_AUTO});
    all.set(
        CameraCharacteristics.CONTROL_AVAILABLE_SCENE_MODES,
        new int[] {CameraMetadata.CONTROL_SCENE_MODE_DISABLED});
    all.set(
        CameraCharacteristics.CONTROL_AVAILABLE_VIDEO_STABILIZATION_MODES,
        new int[] {CameraMetadata.CONTROL_VIDEO_STABILIZATION_MODE_OFF});
    all.set(
        CameraCharacteristics.CONTROL_AWB_AVAILABLE_MODES,
        new int[] {CameraMetadata.CONTROL_AWB_MODE_AUTO});
    all.set(CameraCharacteristics.CONTROL_AWB_LOCK_AVAILABLE, true);
    // For exposure, white balance and focus.
    all.set(CameraCharacteristics.CONTROL_MAX_REGIONS, new int[] {1, 0, 1});

    all.set(
        CameraCharacteristics.CONTROL_ZOOM_RATIO_RANGE, Range.create(1f, (float) Lens.MAX_ZOOM));
    all.set(
        CameraCharacteristics.EDGE_AVAILABLE_EDGE_MODES, new int[] {CameraMetadata.EDGE_MODE_OFF});
    all.set(
        CameraCharacteristics.NOISE_REDUCTION_AVAILABLE_NOISE_REDUCTION_MODES,
        new int[] {CameraMetadata.NOISE_REDUCTION_MODE_OFF});
    all.set(CameraCharacteristics.SCALER_AVAILABLE_MAX_DIGITAL_ZOOM, (float) Lens.MAX_ZOOM);
    all.set(
        CameraCharacteristics.SCALER_AVAILABLE_ROTATE_AND_CROP_MODES,
        new int[] {CameraMetadata.SCALER_ROTATE_AND_CROP_NONE});
    all.set(
        CameraCharacteristics.SCALER_CROPPING_TYPE,
        CameraMetadata.SCALER_CROPPING_TYPE_CENTER_ONLY);
    all.set(
        CameraCharacteristics.STATISTICS_INFO_AVAILABLE_FACE_DETECT_MODES,
        new int[] {CameraMetadata.STATISTICS_FACE_DETECT_MODE_OFF});
    all.set(CameraCharacteristics.STATISTICS_INFO_MAX_FACE_COUNT, 0);
    all.set(
        CameraCharacteristics.SYNC_MAX_LATENCY, CameraMetadata.SYNC_MAX_LATENCY_PER_FRAME_CONTROL);
  }

  private static void describeStreams(CameraMetadataNative all) {
    List<StreamConfiguration> streams = new ArrayList<>();
    for (int format :
        List.of(
            ImageFormat.PRIVATE, ImageFormat.YUV_420_888, ImageFormat.YV12, HardwareBuffer.BLOB)) {
      for (Size size : format == HardwareBuffer.BLOB ? Lens.JPEG_SIZES : Lens.STREAM_SIZES) {
        streams.add(
            new StreamConfiguration(format, size.getWidth(), size.getHeight(), /* input= */ false));
      }
    }
    all.set(
        CameraCharacteristics.SCALER_AVAILABLE_STREAM_CONFIGURATIONS,
        streams.toArray(StreamConfiguration[]::new));
    all.set(
        CameraCharacteristics.SCALER_AVAILABLE_MIN_FRAME_DURATIONS,
        durations(streams, Requests.nanosAt(Lens.MAX_FPS)));
    all.set(CameraCharacteristics.SCALER_AVAILABLE_STALL_DURATIONS, durations(streams, 0));
    all.set(CameraCharacteristics.JPEG_AVAILABLE_THUMBNAIL_SIZES, new Size[] {new Size(0, 0)});
    all.set(
        CameraCharacteristics.REQUEST_AVAILABLE_CAPABILITIES,
        new int[] {CameraMetadata.REQUEST_AVAILABLE_CAPABILITIES_BACKWARD_COMPATIBLE});
    all.set(CameraCharacteristics.REQUEST_MAX_NUM_INPUT_STREAMS, 0);
    // None of RAW.
    all.set(
        CameraCharacteristics.REQUEST_MAX_NUM_OUTPUT_STREAMS,
        new int[] {0, MAX_STREAMS, MAX_JPEG_STREAMS});
    all.set(CameraCharacteristics.REQUEST_PARTIAL_RESULT_COUNT, 1);
    all.set(CameraCharacteristics.REQUEST_PIPELINE_MAX_DEPTH, (byte) 1);
  }

  private static StreamConfigurationDuration[] durations(
      List<StreamConfiguration> streams, long nanos) {
    return streams.stream()
        .map(
            it ->
                new StreamConfigurationDuration(
                    it.getFormat(), it.getWidth(), it.getHeight(), nanos))
        .toArray(StreamConfigurationDuration[]::new);
  }

  @SafeVarargs
  @SuppressWarnings("varargs")
  private static Range<Integer>[] arrayOf(Range<Integer>... ranges) {
    return ranges;
  }
}

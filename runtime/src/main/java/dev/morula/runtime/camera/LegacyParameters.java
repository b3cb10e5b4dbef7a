package dev.morula.runtime.camera;

import static java.util.Objects.requireNonNullElse;

import android.graphics.ImageFormat;
import android.hardware.Camera;
import android.location.Location;
import android.location.LocationManager;
import android.text.TextUtils;
import android.util.Size;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a camera that is open through the old API, which hands them over as one string.
 */
@SuppressWarnings("deprecation")
final class LegacyParameters {
  private static final int ZOOM_STEP_PERCENT = 10;
  private static final int MAX_ZOOM_INDEX = (Lens.MAX_ZOOM - 1) * 100 / ZOOM_STEP_PERCENT;

  private static final String DEFAULTS =
      """
      preview-size=640x480 preview-format=yuv420sp preview-frame-rate=30 preview-fps-range=15000,30000 \
      picture-size=%s picture-format=jpeg video-size=1280x720 jpeg-quality=%s jpeg-thumbnail-width=0 \
      jpeg-thumbnail-height=0 jpeg-thumbnail-quality=90 rotation=0 zoom=0 whitebalance=auto effect=none \
      antibanding=auto scene-mode=auto focus-mode=auto focus-areas=(0,0,0,0,0) metering-areas=(0,0,0,0,0) \
      exposure-compensation=0 auto-exposure-lock=false auto-whitebalance-lock=false \
      video-stabilization=false recording-hint=false\
      """
          .formatted(Lens.SENSOR, Jpeg.DEFAULT_QUALITY);

  /** What an app cannot change. */
  private static final String FIXED =
      """
      preview-size-values=%1$s video-size-values=%1$s picture-size-values=%2$s \
      preferred-preview-size-for-video=1280x720 preview-format-values=yuv420sp,yuv420p \
      preview-frame-rate-values=15,30 preview-fps-range-values=(15000,15000),(15000,30000),(30000,30000) \
      picture-format-values=jpeg jpeg-thumbnail-size-values=0x0 whitebalance-values=auto \
      effect-values=none antibanding-values=auto scene-mode-values=auto \
      focus-mode-values=auto,infinity,macro,continuous-video,continuous-picture \
      focus-distances=0.1,5,Infinity max-num-focus-areas=1 max-num-metering-areas=1 focal-length=%3$s \
      horizontal-view-angle=%4$s vertical-view-angle=%5$s min-exposure-compensation=0 \
      max-exposure-compensation=0 exposure-compensation-step=0 auto-exposure-lock-supported=true \
      auto-whitebalance-lock-supported=true zoom-supported=true smooth-zoom-supported=false \
      max-zoom=%6$s zoom-ratios=%7$s max-num-detected-faces-hw=0 max-num-detected-faces-sw=0 \
      video-snapshot-supported=true video-stabilization-supported=false\
      """
          .formatted(
              TextUtils.join(",", Lens.STREAM_SIZES),
              TextUtils.join(",", Lens.JPEG_SIZES),
              Lens.FOCAL_LENGTH,
              viewAngle(Lens.SENSOR_MILLIMETRES.getWidth()),
              viewAngle(Lens.SENSOR_MILLIMETRES.getHeight()),
              MAX_ZOOM_INDEX,
              TextUtils.join(
                  ",",
                  IntStream.rangeClosed(0, MAX_ZOOM_INDEX)
                      .map(LegacyParameters::zoomPercent)
                      .boxed()
                      .toList()));

  private final Camera.Parameters values = Camera.getEmptyParameters();
  final Size previewSize;
  final Size pictureSize;
  final boolean yv12;
  final long frameNanos;
  final float zoom;
  final Jpeg jpeg;

  LegacyParameters() {
    this("");
  }

  /** Throws IllegalArgumentException for a value that the camera does not have. */
  LegacyParameters(String flattened) {
    // Of two values for a key, the later counts.
    values.unflatten(DEFAULTS.replace(' ', ';') + ";" + flattened + ";" + FIXED.replace(' ', ';'));
    for (String key :
        List.of(
            "preview-size",
            "picture-size",
            "video-size",
            "preview-format",
            "picture-format",
            "whitebalance",
            "effect",
            "antibanding",
            "scene-mode",
            "focus-mode")) {
      check(key, List.of(values.get(key + "-values").split(",", -1)).contains(values.get(key)));
    }
    check(
        "preview-fps-range",
        values
            .get("preview-fps-range-values")
            .contains("(" + values.get("preview-fps-range") + ")"));
    check("rotation", Set.of("0", "90", "180", "270").contains(values.get("rotation")));
    check("zoom", values.getZoom() >= 0 && values.getZoom() <= MAX_ZOOM_INDEX);
    check("jpeg-quality", values.getJpegQuality() >= 0 && values.getJpegQuality() <= 100);
    check("exposure-compensation", values.getExposureCompensation() == 0);
    int[] rates = new int[2];
    values.getPreviewFpsRange(rates);
    previewSize = Size.parseSize(values.get("preview-size"));
    pictureSize = Size.parseSize(values.get("picture-size"));
    yv12 = values.getPreviewFormat() == ImageFormat.YV12;
    frameNanos = Requests.nanosAt(Math.min(rates[1] / 1000, values.getPreviewFrameRate()));
    zoom = zoomPercent(values.getZoom()) / 100f;
    jpeg = new Jpeg(values.getInt("rotation"), values.getJpegQuality(), place(values));
  }

  String flatten() {
    return values.flatten();
  }

  private void check(String key, boolean valid) {
    if (!valid) {
      throw new IllegalArgumentException("The camera has no " + key + " " + values.get(key));
    }
  }

  private static @Nullable Location place(Camera.Parameters values) {
    if (values.get("gps-latitude") == null || values.get("gps-longitude") == null) {
      return null;
    }
    var place = new Location(LocationManager.GPS_PROVIDER);
    place.setLatitude(Double.parseDouble(values.get("gps-latitude")));
    place.setLongitude(Double.parseDouble(values.get("gps-longitude")));
    place.setAltitude(Double.parseDouble(requireNonNullElse(values.get("gps-altitude"), "0")));
    place.setTime(1000 * Long.parseLong(requireNonNullElse(values.get("gps-timestamp"), "0")));
    return place;
  }

  private static int zoomPercent(int index) {
    return 100 + index * ZOOM_STEP_PERCENT;
  }

  private static float viewAngle(float millimetres) {
    return (float) Math.toDegrees(2 * Math.atan(millimetres / 2 / Lens.FOCAL_LENGTH));
  }
}

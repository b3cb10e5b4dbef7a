package dev.morula.runtime.camera;

import android.hardware.ICameraService;
import android.os.ServiceSpecificException;
import android.util.Size;
import android.util.SizeF;
import java.util.List;
import java.util.stream.Stream;

/** One of the device's cameras. */
public enum Lens {
  BACK(90),
  FRONT(270);

  static final Size SENSOR = new Size(1920, 1440);
  static final int MAX_ZOOM = 4;
  static final int MAX_FPS = 30;
  static final int MIN_FPS = 15;

  /** In millimetres, as the sensor's own size is. */
  static final float FOCAL_LENGTH = 4;

  static final SizeF SENSOR_MILLIMETRES = new SizeF(4.8f, 3.6f);

  /** The sizes of a stream of frames, largest first. */
  static final List<Size> STREAM_SIZES =
      Stream.of(
              "1920x1080",
              "1280x960",
              "1280x720",
              "720x480",
              "640x480",
              "352x288",
              "320x240",
              "176x144")
          .map(Size::parseSize)
          .toList();

  static final List<Size> JPEG_SIZES =
      Stream.concat(Stream.of(SENSOR), STREAM_SIZES.stream()).toList();

  /** How far its image must be turned clockwise to be upright on a display that is not turned. */
  final int orientation;

  Lens(int orientation) {
    this.orientation = orientation;
  }

  /** Throws what the camera service throws for an id that there is not. */
  public static Lens withId(String id) {
    return Stream.of(values())
        .filter(lens -> lens.id().equals(id))
        .findAny()
        .orElseThrow(
            () ->
                new ServiceSpecificException(
                    ICameraService.ERROR_ILLEGAL_ARGUMENT, "No camera has the id " + id));
  }

  public String id() {
    return this == BACK ? "0" : "1";
  }

  /** As {@link #orientation}, for a display at one of {@code Surface.ROTATION_*}. */
  int degreesToUpright(int displayRotation) {
    return Math.floorMod(orientation + (this == FRONT ? 90 : -90) * displayRotation, 360);
  }
}

package dev.morula.runtime.camera;

import android.graphics.Bitmap;
import android.location.Location;
import android.media.ExifInterface;
import android.os.Build;
import dev.morula.runtime.sys.DeviceClock;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a still is encoded.
 *
 * @param degrees by which its pixels are turned clockwise, so its EXIF asks for no further turn
 */
record Jpeg(int degrees, int quality, @Nullable Location place) {
  static final int DEFAULT_QUALITY = 95;

  Jpeg {
    degrees = Math.floorMod(Math.round(degrees / 90f), 4) * 90;
    quality = Math.clamp(quality, 1, 100);
  }

  /** ExifInterface writes only to a file. */
  byte[] encode(Bitmap picture) throws IOException {
    Path file =
        Files.createTempFile(Path.of(System.getProperty("java.io.tmpdir")), "still", ".jpg");
    try {
      try (OutputStream out = Files.newOutputStream(file)) {
        picture.compress(Bitmap.CompressFormat.JPEG, quality, out);
      }
      var exif = new ExifInterface(file.toFile());
      describe(exif, picture);
      if (place != null) {
        locate(exif, place);
      }
      exif.saveAttributes();
      return Files.readAllBytes(file);
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private static void describe(ExifInterface exif, Bitmap picture) {
    String now =
        format(DeviceClock.currentTimeMillis(), "yyyy:MM:dd HH:mm:ss", ZoneId.systemDefault());
    exif.setAttribute(ExifInterface.TAG_MAKE, Build.MANUFACTURER);
    exif.setAttribute(ExifInterface.TAG_MODEL, Build.MODEL);
    exif.setAttribute(ExifInterface.TAG_DATETIME, now);
    exif.setAttribute(ExifInterface.TAG_DATETIME_ORIGINAL, now);
    exif.setAttribute(
        ExifInterface.TAG_ORIENTATION, String.valueOf(ExifInterface.ORIENTATION_NORMAL));
    exif.setAttribute(ExifInterface.TAG_PIXEL_X_DIMENSION, String.valueOf(picture.getWidth()));
    exif.setAttribute(ExifInterface.TAG_PIXEL_Y_DIMENSION, String.valueOf(picture.getHeight()));
    exif.setAttribute(ExifInterface.TAG_FOCAL_LENGTH, thousandths(Lens.FOCAL_LENGTH));
  }

  private static void locate(ExifInterface exif, Location place) {
    exif.setAttribute(ExifInterface.TAG_GPS_LATITUDE, angle(place.getLatitude()));
    exif.setAttribute(ExifInterface.TAG_GPS_LATITUDE_REF, place.getLatitude() < 0 ? "S" : "N");
    exif.setAttribute(ExifInterface.TAG_GPS_LONGITUDE, angle(place.getLongitude()));
    exif.setAttribute(ExifInterface.TAG_GPS_LONGITUDE_REF, place.getLongitude() < 0 ? "W" : "E");
    exif.setAttribute(ExifInterface.TAG_GPS_ALTITUDE, thousandths(Math.abs(place.getAltitude())));
    exif.setAttribute(ExifInterface.TAG_GPS_ALTITUDE_REF, place.getAltitude() < 0 ? "1" : "0");
    exif.setAttribute(
        ExifInterface.TAG_GPS_DATESTAMP, format(place.getTime(), "yyyy:MM:dd", ZoneOffset.UTC));
    exif.setAttribute(
        ExifInterface.TAG_GPS_TIMESTAMP, format(place.getTime(), "HH:mm:ss", ZoneOffset.UTC));
  }

  /** As degrees, minutes and seconds. */
  private static String angle(double degrees) {
    double seconds = Math.abs(degrees) * 3600;
    return (int) seconds / 3600
        + "/1,"
        + (int) seconds / 60 % 60
        + "/1,"
        + thousandths(seconds % 60);
  }

  private static String thousandths(double value) {
    return Math.round(value * 1000) + "/1000";
  }

  private static String format(long millis, String pattern, ZoneId zone) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
        .format(Instant.ofEpochMilli(millis).atZone(zone));
  }
}

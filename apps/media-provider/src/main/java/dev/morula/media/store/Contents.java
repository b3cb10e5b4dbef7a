package dev.morula.media.store;

import static java.util.Objects.requireNonNull;

import android.content.res.AssetFileDescriptor;
import android.graphics.Bitmap;
import android.graphics.ImageDecoder;
import android.graphics.Point;
import android.media.ExifInterface;
import android.media.ThumbnailUtils;
import android.os.ParcelFileDescriptor;
import android.util.Size;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a client gets when it opens an item. */
public final class Contents {
  private static final List<String> LOCATION_TAGS =
      Stream.of(
              "Latitude",
              "LatitudeRef",
              "Longitude",
              "LongitudeRef",
              "Altitude",
              "AltitudeRef",
              "DateStamp",
              "TimeStamp",
              "ProcessingMethod")
          .map(name -> "GPS" + name)
          .collect(Collectors.toList());

  private Contents() {}

  static ParcelFileDescriptor open(Item item, String mode) throws FileNotFoundException {
    // As on Android, "w" alone does not truncate.
    return ParcelFileDescriptor.open(item.path().toFile(), ParcelFileDescriptor.parseMode(mode));
  }

  /** The item to read, with zeros for where a picture was taken. */
  static ParcelFileDescriptor openWithoutLocation(Item item) throws FileNotFoundException {
    if (item.mediaType() != Kind.IMAGE.mediaType
        || !ExifInterface.isSupportedMimeType(requireNonNull(item.mimeType()))) {
      return open(item, "r");
    }
    try {
      var exif = new ExifInterface(item.path().toFile());
      List<long[]> ranges =
          LOCATION_TAGS.stream()
              .map(exif::getAttributeRange)
              .filter(Objects::nonNull)
              .collect(Collectors.toList());
      if (ranges.isEmpty()) {
        return open(item, "r");
      }
      byte[] bytes = Files.readAllBytes(item.path());
      ranges.forEach(
          range -> Arrays.fill(bytes, (int) range[0], (int) (range[0] + range[1]), (byte) 0));
      return holding(bytes);
    } catch (IOException e) {
      throw notFound(item, e);
    }
  }

  /** An upright picture of the item that is no smaller than it need be for {@code size}. */
  public static Bitmap thumbnail(Item item, Size size) throws IOException {
    File file = item.path().toFile();
    return switch (Kind.of(item.mimeType())) {
      case IMAGE ->
          ImageDecoder.decodeBitmap(
              ImageDecoder.createSource(file),
              (decoder, image, source) -> {
                decoder.setAllocator(ImageDecoder.ALLOCATOR_SOFTWARE);
                decoder.setTargetSampleSize(
                    Math.max(
                        1,
                        Math.min(
                            image.getSize().getWidth() / Math.max(1, size.getWidth()),
                            image.getSize().getHeight() / Math.max(1, size.getHeight()))));
              });
      case VIDEO -> ThumbnailUtils.createVideoThumbnail(file, size, null);
      case AUDIO -> ThumbnailUtils.createAudioThumbnail(file, size, null);
      default -> throw new FileNotFoundException("No thumbnail for " + item.mimeType());
    };
  }

  public static AssetFileDescriptor openThumbnail(Item item, Point size)
      throws FileNotFoundException {
    try {
      var bytes = new ByteArrayOutputStream();
      thumbnail(item, new Size(size.x, size.y)).compress(Bitmap.CompressFormat.JPEG, 90, bytes);
      return whole(holding(bytes.toByteArray()));
    } catch (IOException e) {
      throw notFound(item, e);
    }
  }

  static AssetFileDescriptor whole(ParcelFileDescriptor file) {
    return new AssetFileDescriptor(file, 0, AssetFileDescriptor.UNKNOWN_LENGTH);
  }

  private static ParcelFileDescriptor holding(byte[] bytes) throws IOException {
    File file = File.createTempFile("item", null);
    try {
      Files.write(file.toPath(), bytes);
      return ParcelFileDescriptor.open(file, ParcelFileDescriptor.MODE_READ_ONLY);
    } finally {
      Files.delete(file.toPath());
    }
  }

  private static FileNotFoundException notFound(Item item, IOException cause) {
    return new FileNotFoundException("Cannot read " + item.path() + ": " + cause.getMessage());
  }
}

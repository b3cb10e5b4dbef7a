package dev.morula.server.packages.parsing;

import android.os.Parcel;
import android.util.Slog;
import com.android.internal.pm.parsing.pkg.PackageImpl;
import com.android.internal.pm.parsing.pkg.ParsedPackage;
import com.android.internal.pm.pkg.parsing.ParsingPackageUtils;
import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.ImageFolder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Keeps parsed manifests from one boot to the next. An entry is used only by the image that wrote
 * it, and while the APKs are as they were, so losing one costs nothing but time.
 */
public record PackageCacher(Path folder, ImageFolder image) {
  private static final String TAG = "PackageCacher";

  @Nullable ParsedPackage read(String name, Path code, ParsingPackageUtils.Callback callback) {
    Parcel parcel = Parcel.obtain();
    try {
      byte[] bytes = Files.readAllBytes(folder.resolve(name));
      int size = bytes.length - Integer.BYTES;
      if (size < 0 || ByteBuffer.wrap(bytes).getInt(size) != checksum(bytes, size)) {
        return null;
      }
      parcel.unmarshall(bytes, 0, size);
      parcel.setDataPosition(0);
      return stampOf(code).equals(parcel.readString()) ? new PackageImpl(parcel, callback) : null;
    } catch (NoSuchFileException absent) {
      return null;
    } catch (IOException | RuntimeException e) {
      Slog.w(TAG, "Cannot read the entry of " + name, e);
      return null;
    } finally {
      parcel.recycle();
    }
  }

  void write(String name, Path code, ParsedPackage parsed) {
    Parcel parcel = Parcel.obtain();
    try {
      parcel.writeString(stampOf(code));
      ((PackageImpl) parsed).writeToParcel(parcel, 0);
      byte[] bytes = parcel.marshall();
      AtomicFiles.write(
          folder.resolve(name),
          ByteBuffer.allocate(bytes.length + Integer.BYTES)
              .put(bytes)
              .putInt(checksum(bytes, bytes.length))
              .array());
    } catch (IOException | RuntimeException e) {
      Slog.w(TAG, "Cannot write the entry of " + name, e);
    } finally {
      parcel.recycle();
    }
  }

  public void keepOnly(Set<String> names) throws IOException {
    for (Path entry : FileTrees.entriesOf(folder)) {
      if (!names.contains(entry.getFileName().toString())) {
        FileTrees.delete(entry);
      }
    }
  }

  private static int checksum(byte[] bytes, int length) {
    var checksum = new CRC32();
    checksum.update(bytes, 0, length);
    return (int) checksum.getValue();
  }

  private String stampOf(Path code) throws IOException {
    var stamp = new StringBuilder(image.root().toString());
    for (Path file : Files.isDirectory(code) ? FileTrees.entriesOf(code) : List.of(code)) {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      stamp.append('\n').append(file).append(' ').append(attributes.size());
      stamp.append(' ').append(attributes.lastModifiedTime().toMillis());
    }
    return stamp.toString();
  }
}

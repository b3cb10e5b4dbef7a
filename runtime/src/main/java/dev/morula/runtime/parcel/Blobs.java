package dev.morula.runtime.parcel;

import android.os.BadParcelableException;
import android.system.ErrnoException;
import dev.morula.runtime.sys.Mapping;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Large arrays travel in shared memory, and so do not count against the transaction limit. */
final class Blobs {
  /** libbinder's {@code BLOB_INPLACE_LIMIT}. */
  private static final int IN_PLACE_LIMIT = 16 * 1024;

  private static final int IN_PLACE = 0;
  private static final int SHARED = 1;

  private Blobs() {}

  static void write(ParcelData parcel, byte[] data, int offset, int length) {
    parcel.writeInt(length);
    if (length <= IN_PLACE_LIMIT || !parcel.allowsDescriptors()) {
      parcel.writeInt(IN_PLACE);
      int at = parcel.reserve(length);
      parcel.bytes().put(at, data, offset, length);
      return;
    }
    parcel.writeInt(SHARED);
    try {
      int memory = Mapping.createMemory("Parcel Blob", length);
      parcel.writeObject(new ParcelData.Descriptor(memory));
      try (Mapping mapping = Mapping.of(memory, length)) {
        mapping.bytes().put(data, offset, length);
      }
    } catch (ErrnoException e) {
      throw new IllegalStateException("Cannot write a blob of " + length + " bytes", e);
    }
  }

  static byte @Nullable [] read(ParcelData parcel) {
    int length = parcel.readInt();
    if (length < 0) {
      return null;
    }
    if (parcel.readInt() == IN_PLACE) {
      int at = parcel.consume(length);
      return at < 0 ? null : Arrays.copyOfRange(parcel.array(), at, at + length);
    }
    if (!(parcel.readObject() instanceof ParcelData.Descriptor(int memory))) {
      throw new BadParcelableException("A blob's shared memory is missing");
    }
    try (Mapping mapping = Mapping.of(memory, length)) {
      byte[] data = new byte[length];
      mapping.bytes().get(data);
      return data;
    } catch (ErrnoException e) {
      throw new BadParcelableException(e);
    }
  }
}

package dev.morula.runtime.parcel;

import static org.assertj.core.api.Assertions.assertThat;

import android.os.BadParcelableException;
import android.os.Parcel;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** For {@code scripts/fuzz}: the input is both a parcel and the list of what is done to it. */
public final class ParcelFuzzer {
  private static final List<ObjIntConsumer<Parcel>> OPERATIONS =
      List.of(
          (parcel, _) -> parcel.readInt(),
          (parcel, _) -> parcel.readLong(),
          (parcel, _) -> parcel.readString8(),
          (parcel, _) -> parcel.readString16(),
          (parcel, _) -> parcel.createByteArray(),
          (parcel, _) -> parcel.readBlob(),
          (parcel, _) -> parcel.readStrongBinder(),
          (parcel, _) -> parcel.readFileDescriptor(),
          (parcel, _) -> parcel.enforceInterface("a"),
          (parcel, number) -> parcel.readByteArray(new byte[number]),
          (parcel, number) -> parcel.appendFrom(parcel, number, parcel.readInt()),
          (parcel, number) -> parcel.hasFileDescriptors(number, parcel.readInt()),
          (parcel, number) -> parcel.writeString("x".repeat(number)),
          Parcel::setDataPosition,
          Parcel::setDataSize,
          Parcel::writeInt);

  private ParcelFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Parcel parcel = Parcel.obtain();
    parcel.unmarshall(input, 0, input.length);
    parcel.setDataPosition(0);
    for (int i = input.length - 1; i > 0 && i > input.length - 20; i -= 2) {
      try {
        OPERATIONS.get((input[i] & 0xff) % OPERATIONS.size()).accept(parcel, input[i - 1] & 0xff);
      } catch (IllegalArgumentException | SecurityException | BadParcelableException refused) {
        // Android throws these too.
      } catch (RuntimeException e) {
        if (!"bad array lengths".equals(e.getMessage())) {
          throw e;
        }
      }
      assertThat(parcel.dataAvail()).isBetween(0, parcel.dataSize());
    }
    parcel.recycle();
  }
}

package dev.morula.runtime.parcel;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.os.Binder;
import android.os.BinderProxy;
import android.os.IBinder;
import android.os.Parcel;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Handles;
import java.io.FileDescriptor;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

@Serves(Parcel.class)
@Ignores(
    reason = "There is no RPC Binder, and no kernel buffer to wipe or account for",
    methods = {
      "nativeMarkSensitive",
      "nativeMarkForBinder",
      "nativeIsForRpc",
      "nativeGetOpenAshmemSize",
      "getGlobalAllocSize",
      "getGlobalAllocCount"
    })
@Ignores(
    reason = "Work sources only attribute battery use",
    methods = {"nativeReplaceCallingWorkSourceUid", "nativeReadCallingWorkSourceUid"})
public final class ParcelNatives {
  private static final int OK = 0;

  /** Before an interface's name come a StrictMode policy, a work source and a partition's mark. */
  private static final int TOKEN_HEADER_SIZE = 3 * Integer.BYTES;

  private ParcelNatives() {}

  public static long nativeCreate() {
    return Handles.add(new ParcelData());
  }

  public static void nativeFreeBuffer(long parcel) {
    ParcelData.at(parcel).clear();
  }

  public static void nativeDestroy(long parcel) {
    Handles.free(parcel);
  }

  public static int nativeDataSize(long parcel) {
    ParcelData data = ParcelData.at(parcel);
    return Math.max(data.size(), data.position());
  }

  public static int nativeDataAvail(long parcel) {
    return ParcelData.at(parcel).available();
  }

  public static int nativeDataPosition(long parcel) {
    return ParcelData.at(parcel).position();
  }

  public static int nativeDataCapacity(long parcel) {
    return ParcelData.at(parcel).capacity();
  }

  public static void nativeSetDataSize(long parcel, int size) {
    ParcelData.at(parcel).setSize(size);
  }

  public static void nativeSetDataPosition(long parcel, int position) {
    ParcelData.at(parcel).setPosition(position);
  }

  public static void nativeSetDataCapacity(long parcel, int capacity) {
    ParcelData.at(parcel).setCapacity(capacity);
  }

  public static boolean nativePushAllowFds(long parcel, boolean allow) {
    ParcelData data = ParcelData.at(parcel);
    boolean before = data.allowsDescriptors();
    data.setAllowsDescriptors(before && allow);
    return before;
  }

  public static void nativeRestoreAllowFds(long parcel, boolean allow) {
    ParcelData.at(parcel).setAllowsDescriptors(allow);
  }

  public static int nativeWriteInt(long parcel, int value) {
    ParcelData.at(parcel).writeInt(value);
    return OK;
  }

  public static int nativeReadInt(long parcel) {
    return ParcelData.at(parcel).readInt();
  }

  public static int nativeWriteLong(long parcel, long value) {
    ParcelData data = ParcelData.at(parcel);
    int at = data.reserve(Long.BYTES);
    data.bytes().putLong(at, value);
    return OK;
  }

  public static long nativeReadLong(long parcel) {
    ParcelData data = ParcelData.at(parcel);
    int at = data.consume(Long.BYTES);
    return at < 0 ? 0 : data.bytes().getLong(at);
  }

  public static int nativeWriteFloat(long parcel, float value) {
    return nativeWriteInt(parcel, Float.floatToRawIntBits(value));
  }

  public static float nativeReadFloat(long parcel) {
    return Float.intBitsToFloat(nativeReadInt(parcel));
  }

  public static int nativeWriteDouble(long parcel, double value) {
    return nativeWriteLong(parcel, Double.doubleToRawLongBits(value));
  }

  public static double nativeReadDouble(long parcel) {
    return Double.longBitsToDouble(nativeReadLong(parcel));
  }

  public static void nativeWriteString8(long parcel, @Nullable String value) {
    ParcelData data = ParcelData.at(parcel);
    if (value == null) {
      data.writeInt(-1);
      return;
    }
    byte[] encoded = value.getBytes(UTF_8);
    data.writeInt(encoded.length);
    int at = data.reserve(encoded.length + 1);
    data.bytes().put(at, encoded).put(at + encoded.length, (byte) 0);
  }

  public static @Nullable String nativeReadString8(long parcel) {
    ParcelData data = ParcelData.at(parcel);
    int length = data.readInt();
    int at = length < 0 ? -1 : data.consume(length + 1);
    return at < 0 || data.array()[at + length] != 0
        ? null
        : new String(data.array(), at, length, UTF_8);
  }

  public static void nativeWriteString16(long parcel, @Nullable String value) {
    ParcelData data = ParcelData.at(parcel);
    if (value == null) {
      data.writeInt(-1);
      return;
    }
    data.writeInt(value.length());
    int at = data.reserve((value.length() + 1) * Character.BYTES);
    byte[] bytes = data.array();
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      bytes[at++] = (byte) c;
      bytes[at++] = (byte) (c >> 8);
    }
    data.bytes().putChar(at, '\0');
  }

  public static @Nullable String nativeReadString16(long parcel) {
    ParcelData data = ParcelData.at(parcel);
    int length = data.readInt();
    int at =
        length < 0 || length > data.available() ? -1 : data.consume((length + 1) * Character.BYTES);
    if (at < 0 || data.bytes().getChar(at + length * Character.BYTES) != '\0') {
      return null;
    }
    byte[] bytes = data.array();
    char[] chars = new char[length];
    for (int i = 0; i < length; i++, at += Character.BYTES) {
      chars[i] = (char) ((bytes[at] & 0xff) | (bytes[at + 1] << 8));
    }
    return new String(chars);
  }

  public static void nativeWriteByteArray(long parcel, byte[] array, int offset, int length) {
    ParcelData data = ParcelData.at(parcel);
    data.writeInt(length);
    int at = data.reserve(length);
    data.bytes().put(at, array, offset, length);
  }

  public static byte @Nullable [] nativeCreateByteArray(long parcel) {
    ParcelData data = ParcelData.at(parcel);
    int length = data.readInt();
    int at = data.consume(length);
    return at < 0 ? null : Arrays.copyOfRange(data.array(), at, at + length);
  }

  public static boolean nativeReadByteArray(long parcel, byte[] array, int length) {
    ParcelData data = ParcelData.at(parcel);
    int at = data.readInt() == length ? data.consume(length) : -1;
    if (at >= 0) {
      data.bytes().get(at, array, 0, length);
    }
    return at >= 0;
  }

  public static void nativeWriteBlob(long parcel, byte[] array, int offset, int length) {
    Blobs.write(ParcelData.at(parcel), array, offset, length);
  }

  public static byte @Nullable [] nativeReadBlob(long parcel) {
    return Blobs.read(ParcelData.at(parcel));
  }

  public static void nativeWriteStrongBinder(long parcel, @Nullable IBinder binder) {
    ParcelData data = ParcelData.at(parcel);
    // Android sends any other IBinder, such as a test's mock, as null.
    data.writeObject(binder instanceof Binder || binder instanceof BinderProxy ? binder : null);
    data.writeInt(0); // libbinder's stability level
  }

  public static @Nullable IBinder nativeReadStrongBinder(long parcel) {
    ParcelData data = ParcelData.at(parcel);
    Object object = data.readObject();
    data.consume(Integer.BYTES);
    return object instanceof IBinder binder ? binder : null;
  }

  public static void nativeWriteFileDescriptor(long parcel, FileDescriptor descriptor) {
    ParcelData data = ParcelData.at(parcel);
    if (!data.allowsDescriptors()) {
      throw ParcelData.descriptorsRefused();
    }
    data.writeObject(new ParcelData.Descriptor(Descriptors.dup(Descriptors.number(descriptor))));
  }

  public static @Nullable FileDescriptor nativeReadFileDescriptor(long parcel) {
    return ParcelData.at(parcel).readObject() instanceof ParcelData.Descriptor(int number)
        ? Descriptors.wrap(Descriptors.dup(number))
        : null;
  }

  public static byte[] nativeMarshall(long parcel) {
    ParcelData data = ParcelData.at(parcel);
    if (!data.objects().isEmpty()) {
      throw new RuntimeException(
          "Tried to marshall a Parcel that contains objects (binders or FDs).");
    }
    return Arrays.copyOf(data.array(), data.size());
  }

  public static int nativeMarshallBuffer(long parcel, ByteBuffer into, int offset, int room) {
    byte[] bytes = nativeMarshall(parcel);
    if (bytes.length > room) {
      throw new BufferOverflowException();
    }
    into.put(offset, bytes);
    return bytes.length;
  }

  public static int nativeMarshallArray(long parcel, byte[] into, int offset, int room) {
    return nativeMarshallBuffer(parcel, ByteBuffer.wrap(into), offset, room);
  }

  public static void nativeUnmarshallBuffer(long parcel, ByteBuffer from, int offset, int length) {
    byte[] bytes = new byte[length];
    from.get(offset, bytes);
    nativeUnmarshall(parcel, bytes, 0, length);
  }

  public static void nativeUnmarshall(long parcel, byte[] array, int offset, int length) {
    ParcelData data = ParcelData.at(parcel);
    data.set(array, offset, length);
    data.setPosition(length);
  }

  public static int nativeCompareData(long parcel, long other) {
    ParcelData a = ParcelData.at(parcel);
    ParcelData b = ParcelData.at(other);
    return a.size() != b.size()
        ? Integer.compare(a.size(), b.size())
        : a.compare(0, b, 0, a.size());
  }

  public static boolean nativeCompareDataInRange(
      long parcel, int offset, long other, int otherOffset, int length) {
    return ParcelData.at(parcel).compare(offset, ParcelData.at(other), otherOffset, length) == 0;
  }

  public static void nativeAppendFrom(long parcel, long source, int offset, int length) {
    ParcelData.at(parcel).append(ParcelData.at(source), offset, length);
  }

  public static boolean nativeHasFileDescriptors(long parcel) {
    return nativeHasFileDescriptorsInRange(parcel, 0, ParcelData.at(parcel).size());
  }

  public static boolean nativeHasFileDescriptorsInRange(long parcel, int offset, int length) {
    return ParcelData.at(parcel).holds(ParcelData.Descriptor.class, offset, length);
  }

  public static boolean nativeHasBinders(long parcel) {
    return nativeHasBindersInRange(parcel, 0, ParcelData.at(parcel).size());
  }

  public static boolean nativeHasBindersInRange(long parcel, int offset, int length) {
    return ParcelData.at(parcel).holds(IBinder.class, offset, length);
  }

  public static void nativeWriteInterfaceToken(long parcel, String descriptor) {
    ParcelData data = ParcelData.at(parcel);
    int at = data.reserve(TOKEN_HEADER_SIZE);
    Arrays.fill(data.array(), at, at + TOKEN_HEADER_SIZE, (byte) 0);
    nativeWriteString16(parcel, descriptor);
  }

  public static void nativeEnforceInterface(long parcel, String descriptor) {
    ParcelData.at(parcel).consume(TOKEN_HEADER_SIZE);
    if (!descriptor.equals(nativeReadString16(parcel))) {
      throw new SecurityException("Binder invocation to an incorrect interface");
    }
  }
}

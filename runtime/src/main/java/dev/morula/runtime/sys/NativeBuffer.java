package dev.morula.runtime.sys;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.system.ErrnoException;
import android.system.OsConstants;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Memory that C can reach. It lives as long as this object. */
public final class NativeBuffer {
  /** Room for two paths and a struct. */
  private static final int SCRATCH_SIZE = 3 * 4096;

  private static final ThreadLocal<NativeBuffer> SCRATCH =
      ThreadLocal.withInitial(() -> new NativeBuffer(SCRATCH_SIZE));

  private final ByteBuffer bytes;
  private final long address;

  public NativeBuffer(int size) {
    bytes = ByteBuffer.allocateDirect(size).order(ByteOrder.nativeOrder());
    address = Libc.addressOf(bytes);
  }

  /** This thread's buffer for the arguments of one call. */
  public static NativeBuffer scratch() {
    return SCRATCH.get();
  }

  /** A view of memory that something else owns. */
  public static ByteBuffer view(long address, int size) {
    return Libc.view(address, size);
  }

  /** The address of a direct buffer's first byte, whatever its position. */
  public static long addressOf(ByteBuffer direct) {
    return Libc.addressOf(direct);
  }

  /** Reads a C string that something else owns. */
  @SuppressWarnings("restricted")
  public static String stringAt(long address) {
    return MemorySegment.ofAddress(address).reinterpret(Integer.MAX_VALUE).getString(0);
  }

  /** Use absolute positions only. */
  public ByteBuffer bytes() {
    return bytes;
  }

  public long address() {
    return address;
  }

  public int size() {
    return bytes.capacity();
  }

  /** Writes a C string of at most {@code PATH_MAX} bytes, and returns its address. */
  public long putString(int offset, String text) throws ErrnoException {
    byte[] encoded = text.getBytes(UTF_8);
    if (encoded.length >= 4096) {
      throw new ErrnoException(text, OsConstants.ENAMETOOLONG);
    }
    bytes.put(offset, encoded).put(offset + encoded.length, (byte) 0);
    return address() + offset;
  }
}

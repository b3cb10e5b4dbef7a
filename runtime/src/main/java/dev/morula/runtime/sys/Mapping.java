package dev.morula.runtime.sys;

import android.system.ErrnoException;
import android.system.OsConstants;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A mapping of memory that processes share by passing its file descriptor. */
public final class Mapping implements AutoCloseable {
  private static final int MFD_ALLOW_SEALING = 2;
  private static final int MADV_POPULATE_WRITE = 23;
  private static final int PAGE = 4096;

  private final long address;
  private final int size;

  private Mapping(long address, int size) {
    this.address = address;
    this.size = size;
  }

  /** Makes shared memory, and returns its descriptor. */
  public static int createMemory(String name, long size) throws ErrnoException {
    String label = name.substring(0, Math.min(name.length(), 60));
    int fd =
        Libc.MEMFD_CREATE.check(
            NativeBuffer.scratch().putString(0, label),
            OsConstants.MFD_CLOEXEC | MFD_ALLOW_SEALING);
    try {
      Libc.FTRUNCATE.check(fd, size);
      return fd;
    } catch (ErrnoException e) {
      Descriptors.close(fd);
      throw e;
    }
  }

  public static long sizeOf(int fd) throws ErrnoException {
    return Libc.LSEEK.checkLong(fd, 0, OsConstants.SEEK_END);
  }

  /** Maps the first {@code size} bytes. The descriptor stays the caller's. */
  public static Mapping of(int fd, int size) throws ErrnoException {
    // Touching a page past the file's end would kill the process.
    if (size <= 0 || size > sizeOf(fd)) {
      throw new ErrnoException("mmap", OsConstants.EINVAL);
    }
    int protection = OsConstants.PROT_READ | OsConstants.PROT_WRITE;
    return new Mapping(
        Libc.MMAP.checkLong(0, size, protection, OsConstants.MAP_SHARED, fd, 0), size);
  }

  /** A view that must not be used after {@link #close}. */
  public ByteBuffer bytes() {
    return NativeBuffer.view(address, size).order(ByteOrder.nativeOrder());
  }

  /** A hint that a part is about to be written, which spares a fault for each of its pages. */
  public void populate(int offset, int length) {
    Libc.MADVISE.call(
        address + offset - offset % PAGE, length + offset % PAGE, MADV_POPULATE_WRITE);
  }

  @Override
  public void close() {
    Libc.MUNMAP.call(address, size);
  }
}

package dev.morula.runtime.os;

import android.os.SharedMemory;
import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import dev.morula.runtime.art.NativeCleaner;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Libc;
import dev.morula.runtime.sys.Mapping;
import dev.morula.runtime.sys.NativeBuffer;
import java.io.FileDescriptor;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

@Serves(SharedMemory.class)
public final class SharedMemoryNatives {
  private static final int F_ADD_SEALS = 1033;
  private static final int F_SEAL_FUTURE_WRITE = 0x10;

  /** The cleaners of the buffers that are mapped, by address. */
  private static final Map<Long, NativeCleaner> MAPPED = new ConcurrentHashMap<>();

  private SharedMemoryNatives() {}

  public static FileDescriptor nCreate(@Nullable String name, int size) throws ErrnoException {
    return Descriptors.wrap(Mapping.createMemory(name == null ? "SharedMemory" : name, size));
  }

  public static int nGetSize(FileDescriptor memory) throws ErrnoException {
    return (int) Os.fstat(memory).st_size;
  }

  /** Returns an errno. As on Android, the mappings that exist may still write. */
  public static int nSetProt(FileDescriptor memory, int protection) {
    try {
      return (protection & OsConstants.PROT_WRITE) != 0
          ? 0
          : Os.fcntlInt(memory, F_ADD_SEALS, F_SEAL_FUTURE_WRITE);
    } catch (ErrnoException e) {
      return e.errno;
    }
  }

  public static ByteBuffer map(SharedMemory memory, int protection, int offset, int length)
      throws ErrnoException {
    if (offset < 0 || length <= 0 || offset > memory.getSize() - length) {
      throw new IllegalArgumentException(
          length + " bytes at " + offset + " are outside shared memory of " + memory.getSize());
    }
    long address =
        Os.mmap(0, length, protection, OsConstants.MAP_SHARED, memory.getFileDescriptor(), offset);
    ByteBuffer buffer = NativeBuffer.view(address, length);
    // A read-only view keeps the buffer that it was made from.
    MAPPED.put(
        address,
        NativeCleaner.create(
            buffer,
            () -> {
              MAPPED.remove(address);
              Libc.MUNMAP.call(address, length);
            }));
    return (protection & OsConstants.PROT_WRITE) != 0 ? buffer : buffer.asReadOnlyBuffer();
  }

  public static void unmap(ByteBuffer buffer) {
    NativeCleaner cleaner = buffer.isDirect() ? MAPPED.get(NativeBuffer.addressOf(buffer)) : null;
    if (cleaner == null) {
      throw new IllegalArgumentException(
          "ByteBuffer wasn't created by #map(int, int, int); can't unmap");
    }
    buffer.limit(0);
    cleaner.clean();
  }
}

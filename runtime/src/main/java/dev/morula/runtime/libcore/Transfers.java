package dev.morula.runtime.libcore;

import android.system.ErrnoException;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Libc;
import dev.morula.runtime.sys.NativeBuffer;
import java.io.FileDescriptor;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;

/** Reads and writes with libcore's buffers, each either a byte array or a direct ByteBuffer. */
public final class Transfers {
  private Transfers() {}

  /** Use absolute positions only. */
  public static ByteBuffer wrap(Object buffer) {
    return buffer instanceof ByteBuffer direct ? direct : ByteBuffer.wrap((byte[]) buffer);
  }

  static int read(Libc function, FileDescriptor from, Object buffer, int offset, int count, long at)
      throws ErrnoException {
    int fd = Descriptors.number(from);
    if (buffer instanceof ByteBuffer direct) {
      return (int) function.checkLong(fd, NativeBuffer.addressOf(direct) + offset, count, at);
    }
    NativeBuffer memory = memoryFor(count);
    int read = (int) function.checkLong(fd, memory.address(), count, at);
    memory.bytes().get(0, (byte[]) buffer, offset, read);
    return read;
  }

  static int write(Libc function, FileDescriptor to, Object buffer, int offset, int count, long at)
      throws ErrnoException {
    int fd = Descriptors.number(to);
    if (buffer instanceof ByteBuffer direct) {
      return (int) function.checkLong(fd, NativeBuffer.addressOf(direct) + offset, count, at);
    }
    NativeBuffer memory = memoryFor(count);
    memory.bytes().put(0, (byte[]) buffer, offset, count);
    try {
      return (int) function.checkLong(fd, memory.address(), count, at);
    } finally {
      Reference.reachabilityFence(memory);
    }
  }

  private static NativeBuffer memoryFor(int count) {
    NativeBuffer scratch = NativeBuffer.scratch();
    return count <= scratch.size() ? scratch : new NativeBuffer(count);
  }
}

package dev.morula.runtime.sys;

import android.system.OsConstants;

/** Wakes a thread that waits in {@code poll}. */
public record Wakeup(int descriptor) implements AutoCloseable {
  public Wakeup() {
    this(Libc.EVENTFD.require(0, OsConstants.O_CLOEXEC | OsConstants.O_NONBLOCK));
  }

  public void signal() {
    NativeBuffer count = NativeBuffer.scratch();
    count.bytes().putLong(0, 1);
    Libc.WRITE.call(descriptor, count.address(), Long.BYTES);
  }

  public void clear() {
    Libc.READ.call(descriptor, NativeBuffer.scratch().address(), Long.BYTES);
  }

  @Override
  public void close() {
    Descriptors.close(descriptor);
  }
}

package dev.morula.runtime.sys;

import android.system.ErrnoException;
import android.system.OsConstants;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.Locale;

/** The C library's functions that we call. All system calls go through here. */
public enum Libc {
  ACCEPT4,
  ACCESS,
  BIND,
  CHMOD,
  CLOCK_GETTIME,
  CLOSE,
  CONNECT,
  DUP2,
  EVENTFD,
  FCHMOD,
  FCNTL,
  FDATASYNC,
  FSTATVFS,
  FSYNC,
  FTRUNCATE,
  GETPEERNAME,
  GETPRIORITY,
  GETSOCKNAME,
  GETSOCKOPT,
  GETTID,
  INET_NTOP,
  IOCTL,
  ISATTY,
  KILL,
  LINK,
  LISTEN,
  LSEEK,
  MALLOPT,
  MEMFD_CREATE,
  MINCORE,
  MKDIR,
  MKFIFO,
  MLOCK,
  MMAP,
  MPROTECT,
  MSYNC,
  MUNLOCK,
  MUNMAP,
  OPEN,
  PIPE2,
  POLL,
  POSIX_FALLOCATE,
  PRCTL,
  PREAD,
  PWRITE,
  READ,
  READLINK,
  RECVFROM,
  RECVMSG,
  REMOVE,
  RENAME,
  SENDFILE,
  SENDMSG,
  SENDTO,
  SETENV,
  SETSOCKOPT,
  SHUTDOWN,
  SOCKET,
  SOCKETPAIR,
  SPLICE,
  STATVFS,
  STATX,
  STRERROR,
  STRSIGNAL,
  SYMLINK,
  SYSCONF,
  UMASK,
  UNLINK,
  WRITE;

  /**
   * Every function is called through one handle, with six integer arguments of which it reads those
   * that it has. Each further handle would cost every process milliseconds at its start.
   */
  @SuppressWarnings("restricted")
  private static final MethodHandle DOWNCALL =
      Linker.nativeLinker()
          .downcallHandle(
              FunctionDescriptor.of(
                  ValueLayout.JAVA_LONG,
                  ValueLayout.JAVA_LONG,
                  ValueLayout.JAVA_LONG,
                  ValueLayout.JAVA_LONG,
                  ValueLayout.JAVA_LONG,
                  ValueLayout.JAVA_LONG,
                  ValueLayout.JAVA_LONG),
              Linker.Option.captureCallState("errno"));

  private static final MemorySegment[] ADDRESSES = new MemorySegment[values().length];
  private static final ThreadLocal<NativeBuffer> ERRNO =
      ThreadLocal.withInitial(() -> new NativeBuffer(Integer.BYTES));

  /** Calls a function that returns an int, again if a signal interrupts it; -errno on failure. */
  public int call(long... arguments) {
    return (int) invoke(arguments, true);
  }

  /** As {@link #call}, for a function that returns a size, an offset or a pointer. */
  public long callLong(long... arguments) {
    return invoke(arguments, false);
  }

  /** As {@link #call}, but a failure is thrown. */
  public int check(long... arguments) throws ErrnoException {
    return (int) checked(invoke(arguments, true));
  }

  /** As {@link #callLong}, but a failure is thrown. */
  public long checkLong(long... arguments) throws ErrnoException {
    return checked(invoke(arguments, false));
  }

  /** As {@link #call}, where a failure means that the process is out of resources. */
  public int require(long... arguments) {
    try {
      return check(arguments);
    } catch (ErrnoException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  private long checked(long result) throws ErrnoException {
    if (result < 0) {
      throw new ErrnoException(this == STATX ? "stat" : symbol(), (int) -result);
    }
    return result;
  }

  @SuppressWarnings("EnumOrdinal")
  private long invoke(long[] arguments, boolean returnsInt) {
    MemorySegment address = ADDRESSES[ordinal()];
    if (address == null) {
      address = Linker.nativeLinker().defaultLookup().findOrThrow(symbol());
      ADDRESSES[ordinal()] = address;
    }
    NativeBuffer errno = ERRNO.get();
    long[] a = Arrays.copyOf(arguments, 6);
    while (true) {
      long result;
      try {
        result =
            (long)
                DOWNCALL.invokeExact(address, errno.segment(), a[0], a[1], a[2], a[3], a[4], a[5]);
      } catch (RuntimeException | Error e) {
        throw e;
      } catch (Throwable e) {
        throw new AssertionError("A downcall throws no checked exception", e);
      }
      result = returnsInt ? (int) result : result;
      if (result != -1) {
        return result;
      }
      int error = errno.bytes().getInt(0);
      if (error != OsConstants.EINTR || this == CLOSE) {
        return -error;
      }
    }
  }

  private String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }
}

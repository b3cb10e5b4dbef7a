package dev.morula.runtime.sys;

import android.system.ErrnoException;
import android.system.OsConstants;
import dev.morula.protocol.folder.ImageFolder;
import java.nio.ByteBuffer;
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
  GETEUID,
  GETPEERNAME,
  GETPID,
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
  MADVISE,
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
  SYSCALL,
  SYSCONF,
  UMASK,
  UNLINK,
  WRITE;

  private static final long[] ADDRESSES = new long[values().length];

  static {
    load();
  }

  @SuppressWarnings("restricted")
  private static void load() {
    System.load(ImageFolder.ofThisProcess().javaCore().toString());
  }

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
    long address = ADDRESSES[ordinal()];
    if (address == 0) {
      address = find(symbol());
      if (address == 0) {
        throw new UnsatisfiedLinkError("The C library has no " + symbol());
      }
      ADDRESSES[ordinal()] = address;
    }
    long[] a = Arrays.copyOf(arguments, 6);
    long result;
    do {
      result = call0(address, returnsInt, a[0], a[1], a[2], a[3], a[4], a[5]);
    } while (result < 0 && result == -OsConstants.EINTR && this != CLOSE);
    return result;
  }

  private static native long find(String symbol);

  /** Gives -errno for -1. */
  private static native long call0(
      long function, boolean returnsInt, long a, long b, long c, long d, long e, long f);

  static native ByteBuffer view(long address, int size);

  static native long addressOf(ByteBuffer direct);

  private String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }
}

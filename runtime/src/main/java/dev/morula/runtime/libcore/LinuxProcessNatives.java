package dev.morula.runtime.libcore;

import android.system.ErrnoException;
import android.system.Int64Ref;
import android.system.OsConstants;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Libc;
import dev.morula.runtime.sys.NativeBuffer;
import dev.morula.runtime.sys.ThisProcess;
import java.io.FileDescriptor;
import java.util.stream.IntStream;
import libcore.io.Linux;
import org.jspecify.annotations.Nullable;

/** The calls of {@code android.system.Os} on the process itself, its memory and its pipes. */
@Serves(Linux.class)
public final class LinuxProcessNatives {
  private LinuxProcessNatives() {}

  public static void setuid(Linux os, int uid) throws ErrnoException {
    stay("setuid", uid);
  }

  public static void seteuid(Linux os, int uid) throws ErrnoException {
    stay("seteuid", uid);
  }

  public static void setgid(Linux os, int gid) throws ErrnoException {
    stay("setgid", gid);
  }

  public static void setegid(Linux os, int gid) throws ErrnoException {
    stay("setegid", gid);
  }

  private static void stay(String call, int id) throws ErrnoException {
    if (id != ThisProcess.uid()) {
      throw new ErrnoException(call, OsConstants.EPERM);
    }
  }

  public static int umaskImpl(Linux os, int mask) {
    return Libc.UMASK.call(mask);
  }

  public static String strsignal(Linux os, int signal) {
    return NativeBuffer.stringAt(Libc.STRSIGNAL.callLong(signal));
  }

  public static boolean isatty(Linux os, FileDescriptor file) {
    return Libc.ISATTY.call(Descriptors.number(file)) == 1;
  }

  public static void mlock(Linux os, long address, long size) throws ErrnoException {
    Libc.MLOCK.check(address, size);
  }

  public static void munlock(Linux os, long address, long size) throws ErrnoException {
    Libc.MUNLOCK.check(address, size);
  }

  public static void mincore(Linux os, long address, long size, byte[] pages)
      throws ErrnoException {
    var resident = new NativeBuffer(Math.max(pages.length, Math.toIntExact(size / 4096 + 1)));
    Libc.MINCORE.check(address, size, resident.address());
    resident.bytes().get(0, pages);
  }

  public static void mkfifo(Linux os, String path, int mode) throws ErrnoException {
    Libc.MKFIFO.check(NativeBuffer.scratch().putString(0, DeviceEnvironment.toHost(path)), mode);
  }

  /** {@code FileUtils.copy} moves a pipe's data with this. */
  public static long splice(
      Linux os,
      FileDescriptor from,
      @Nullable Int64Ref fromOffset,
      FileDescriptor to,
      @Nullable Int64Ref toOffset,
      long count,
      int flags)
      throws ErrnoException {
    if (fromOffset != null || toOffset != null) {
      throw Unsupported.of("Os.splice with an offset");
    }
    return Libc.SPLICE.checkLong(
        Descriptors.number(from), 0, Descriptors.number(to), 0, count, flags);
  }

  public static int readv(
      Linux os, FileDescriptor file, Object[] buffers, int[] offsets, int[] counts)
      throws ErrnoException {
    var all = new byte[IntStream.of(counts).sum()];
    int read = Transfers.read(Libc.READ, file, all, 0, all.length, 0);
    for (int i = 0, at = 0; at < read; at += counts[i++]) {
      Transfers.wrap(buffers[i]).put(offsets[i], all, at, Math.min(counts[i], read - at));
    }
    return read;
  }

  public static int writev(
      Linux os, FileDescriptor file, Object[] buffers, int[] offsets, int[] counts)
      throws ErrnoException {
    var all = new byte[IntStream.of(counts).sum()];
    for (int i = 0, at = 0; i < buffers.length; at += counts[i++]) {
      Transfers.wrap(buffers[i]).get(offsets[i], all, at, counts[i]);
    }
    return Transfers.write(Libc.WRITE, file, all, 0, all.length, 0);
  }
}

package dev.morula.runtime.libcore;

import android.system.ErrnoException;
import android.system.StructStat;
import android.system.StructStatVfs;
import android.system.StructTimespec;
import dev.morula.runtime.sys.Libc;
import dev.morula.runtime.sys.NativeBuffer;
import dev.morula.runtime.sys.ThisProcess;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;

/** Reads the kernel's structs about files and file systems. */
final class FileStatus {
  static final int AT_FDCWD = -100;
  static final int AT_SYMLINK_NOFOLLOW = 0x100;
  static final int AT_EMPTY_PATH = 0x1000;

  private static final int STATX_BASIC_STATS = 0x7ff;

  /** Where a struct goes in the scratch buffer: after two paths. */
  private static final int AT = 2 * 4096;

  private FileStatus() {}

  static StructStat statx(int folder, long path, int flags) throws ErrnoException {
    NativeBuffer scratch = NativeBuffer.scratch();
    Libc.STATX.check(folder, path, flags, STATX_BASIC_STATS, scratch.address() + AT);
    ByteBuffer s = struct(scratch);
    // The host's owner would mean nothing to an app, whose own files these are.
    int owner = ThisProcess.uid();
    return new StructStat(
        (long) s.getInt(136) << 8 | s.getInt(140),
        s.getLong(32),
        s.getChar(28),
        s.getInt(16),
        owner,
        owner,
        (long) s.getInt(128) << 8 | s.getInt(132),
        s.getLong(40),
        time(s, 64),
        time(s, 112),
        time(s, 96),
        s.getInt(4),
        s.getLong(48));
  }

  static StructStatVfs statvfs(Libc function, long subject) throws ErrnoException {
    NativeBuffer scratch = NativeBuffer.scratch();
    function.check(subject, scratch.address() + AT);
    LongBuffer s = struct(scratch).asLongBuffer();
    return new StructStatVfs(
        s.get(), s.get(), s.get(), s.get(), s.get(), s.get(), s.get(), s.get(), s.get(), s.get(),
        s.get());
  }

  private static ByteBuffer struct(NativeBuffer scratch) {
    return scratch.bytes().slice(AT, 256).order(ByteOrder.nativeOrder());
  }

  private static StructTimespec time(ByteBuffer struct, int offset) {
    return new StructTimespec(struct.getLong(offset), struct.getInt(offset + Long.BYTES));
  }
}

package dev.morula.runtime.libcore;

import android.os.UserHandle;
import android.system.ErrnoException;
import android.system.Int64Ref;
import android.system.OsConstants;
import android.system.StructLinger;
import android.system.StructPollfd;
import android.system.StructStat;
import android.system.StructStatVfs;
import android.system.StructUtsname;
import dev.morula.protocol.ProcessTable;
import dev.morula.runtime.libcore.ScopedStorage.Use;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Lacks;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Libc;
import dev.morula.runtime.sys.NativeBuffer;
import dev.morula.runtime.sys.ThisProcess;
import java.io.FileDescriptor;
import libcore.io.Linux;
import org.jspecify.annotations.Nullable;

/** The system calls behind {@code android.system.Os}. Each takes libcore's {@code Linux} first. */
@Serves(Linux.class)
@Ignores(reason = "The host has no fdsan", methods = "android_fdsan_exchange_owner_tag")
@Ignores(
    reason = "Every file belongs to the user who runs the device",
    methods = {"chown", "fchown", "lchown"})
@Lacks(
    feature = "extended attributes",
    methods = {"setxattr", "removexattr"})
public final class LinuxNatives {
  private static final int SECOND_PATH = 4096;

  private LinuxNatives() {}

  public static int nativeGetpid() {
    return ThisProcess.pid();
  }

  public static int nativeGettid() {
    return ThisProcess.tid();
  }

  public static int nativeGetppid() {
    return (int) ProcessHandle.current().parent().orElseThrow().pid();
  }

  public static int nativeGetuid() {
    return ThisProcess.uid();
  }

  public static int nativeGeteuid() {
    return ThisProcess.uid();
  }

  public static int nativeGetgid() {
    return ThisProcess.uid();
  }

  public static int nativeGetegid() {
    return ThisProcess.uid();
  }

  /** Reaches only the device's processes, and for an app only those of its own uid. */
  public static void kill(Linux os, int pid, int signal) throws ErrnoException {
    if (pid != ThisProcess.pid()) {
      ProcessTable.Entry target = new ProcessTable(ThisProcess.run()).find(pid);
      if (target == null) {
        throw new ErrnoException("kill", OsConstants.ESRCH);
      }
      if (target.uid() != ThisProcess.uid() && !UserHandle.isCore(ThisProcess.uid())) {
        throw new ErrnoException("kill", OsConstants.EPERM);
      }
    }
    Libc.KILL.check(pid, signal);
  }

  public static @Nullable String getenv(Linux os, String name) {
    return DeviceEnvironment.get(name);
  }

  public static void setenv(Linux os, String name, String value, boolean overwrite) {
    DeviceEnvironment.variables().merge(name, value, (old, given) -> overwrite ? given : old);
  }

  public static void unsetenv(Linux os, String name) {
    DeviceEnvironment.variables().remove(name);
  }

  public static String[] environ(Linux os) {
    return DeviceEnvironment.variables().entrySet().stream()
        .map(String::valueOf)
        .toArray(String[]::new);
  }

  public static String strerror(Linux os, int errno) {
    return NativeBuffer.stringAt(Libc.STRERROR.callLong(errno));
  }

  public static long sysconf(Linux os, int name) throws ErrnoException {
    return Libc.SYSCONF.checkLong(name);
  }

  public static StructUtsname uname(Linux os) {
    return new StructUtsname(
        "Linux", "localhost", System.getProperty("os.version"), "#1", "x86_64");
  }

  public static FileDescriptor open(Linux os, String path, int flags, int mode)
      throws ErrnoException {
    boolean writes =
        (flags & (OsConstants.O_WRONLY | OsConstants.O_RDWR | OsConstants.O_CREAT)) != 0;
    ScopedStorage.enforce(writes ? Use.WRITE : Use.READ, DeviceEnvironment.toHost(path), "open");
    return Descriptors.wrap(
        Libc.OPEN.check(
            path(writes ? path : OwnProcFiles.toRead(path)), flags | OsConstants.O_CLOEXEC, mode));
  }

  public static void close(Linux os, FileDescriptor descriptor) throws ErrnoException {
    int number = fd(descriptor);
    Descriptors.setNumber(descriptor, -1);
    Libc.CLOSE.check(number);
  }

  public static boolean access(Linux os, String path, int mode) throws ErrnoException {
    return Libc.ACCESS.check(path(path), mode) == 0;
  }

  public static void chmod(Linux os, String path, int mode) throws ErrnoException {
    Libc.CHMOD.check(path(path), mode);
  }

  public static void fchmod(Linux os, FileDescriptor file, int mode) throws ErrnoException {
    Libc.FCHMOD.check(fd(file), mode);
  }

  public static void mkdir(Linux os, String path, int mode) throws ErrnoException {
    ScopedStorage.enforce(Use.MKDIR, DeviceEnvironment.toHost(path), "mkdir");
    Libc.MKDIR.check(path(path), mode);
  }

  public static void remove(Linux os, String path) throws ErrnoException {
    ScopedStorage.enforce(Use.DELETE, DeviceEnvironment.toHost(path), "remove");
    Libc.REMOVE.check(path(path));
  }

  public static void unlink(Linux os, String path) throws ErrnoException {
    ScopedStorage.enforce(Use.DELETE, DeviceEnvironment.toHost(path), "unlink");
    Libc.UNLINK.check(path(path));
  }

  public static void rename(Linux os, String from, String to) throws ErrnoException {
    if (!ScopedStorage.rename(DeviceEnvironment.toHost(from), DeviceEnvironment.toHost(to))) {
      Libc.RENAME.check(path(from), secondPath(to));
    }
  }

  public static void link(Linux os, String target, String link) throws ErrnoException {
    Libc.LINK.check(path(target), secondPath(link));
  }

  public static void symlink(Linux os, String target, String link) throws ErrnoException {
    Libc.SYMLINK.check(path(target), secondPath(link));
  }

  public static String readlink(Linux os, String path) throws ErrnoException {
    NativeBuffer scratch = NativeBuffer.scratch();
    long target = scratch.address() + SECOND_PATH;
    int length = Libc.READLINK.check(path(path), target, SECOND_PATH);
    scratch.bytes().put(SECOND_PATH + length, (byte) 0);
    return NativeBuffer.stringAt(target);
  }

  public static StructStat stat(Linux os, String path) throws ErrnoException {
    return FileStatus.statx(FileStatus.AT_FDCWD, path(path), 0);
  }

  public static StructStat lstat(Linux os, String path) throws ErrnoException {
    return FileStatus.statx(FileStatus.AT_FDCWD, path(path), FileStatus.AT_SYMLINK_NOFOLLOW);
  }

  public static StructStat fstat(Linux os, FileDescriptor file) throws ErrnoException {
    return FileStatus.statx(fd(file), path(""), FileStatus.AT_EMPTY_PATH);
  }

  public static StructStatVfs statvfs(Linux os, String path) throws ErrnoException {
    return FileStatus.statvfs(Libc.STATVFS, path(path));
  }

  public static StructStatVfs fstatvfs(Linux os, FileDescriptor file) throws ErrnoException {
    return FileStatus.statvfs(Libc.FSTATVFS, fd(file));
  }

  public static FileDescriptor dup(Linux os, FileDescriptor file) throws ErrnoException {
    return Descriptors.wrap(fcntlInt(os, file, OsConstants.F_DUPFD_CLOEXEC, 0));
  }

  public static FileDescriptor dup2(Linux os, FileDescriptor file, int number)
      throws ErrnoException {
    return Descriptors.wrap(Libc.DUP2.check(fd(file), number));
  }

  public static int fcntlInt(Linux os, FileDescriptor file, int command, int argument)
      throws ErrnoException {
    return Libc.FCNTL.check(fd(file), command, argument);
  }

  public static int fcntlVoid(Linux os, FileDescriptor file, int command) throws ErrnoException {
    return Libc.FCNTL.check(fd(file), command);
  }

  public static void fsync(Linux os, FileDescriptor file) throws ErrnoException {
    Libc.FSYNC.check(fd(file));
  }

  public static void fdatasync(Linux os, FileDescriptor file) throws ErrnoException {
    Libc.FDATASYNC.check(fd(file));
  }

  public static void ftruncate(Linux os, FileDescriptor file, long length) throws ErrnoException {
    Libc.FTRUNCATE.check(fd(file), length);
  }

  public static void posix_fallocate(Linux os, FileDescriptor file, long offset, long length)
      throws ErrnoException {
    int errno = Libc.POSIX_FALLOCATE.call(fd(file), offset, length);
    if (errno != 0) {
      throw new ErrnoException("posix_fallocate", errno);
    }
  }

  public static long lseek(Linux os, FileDescriptor file, long offset, int whence)
      throws ErrnoException {
    return Libc.LSEEK.checkLong(fd(file), offset, whence);
  }

  public static int readBytes(Linux os, FileDescriptor file, Object buffer, int offset, int count)
      throws ErrnoException {
    return Transfers.read(Libc.READ, file, buffer, offset, count, 0);
  }

  public static int preadBytes(
      Linux os, FileDescriptor file, Object buffer, int offset, int count, long at)
      throws ErrnoException {
    return Transfers.read(Libc.PREAD, file, buffer, offset, count, at);
  }

  public static int writeBytes(Linux os, FileDescriptor file, Object buffer, int offset, int count)
      throws ErrnoException {
    return Transfers.write(Libc.WRITE, file, buffer, offset, count, 0);
  }

  public static int pwriteBytes(
      Linux os, FileDescriptor file, Object buffer, int offset, int count, long at)
      throws ErrnoException {
    return Transfers.write(Libc.PWRITE, file, buffer, offset, count, at);
  }

  public static long sendfile(
      Linux os, FileDescriptor to, FileDescriptor from, @Nullable Int64Ref offset, long count)
      throws ErrnoException {
    if (offset == null) {
      return Libc.SENDFILE.checkLong(fd(to), fd(from), 0, count);
    }
    NativeBuffer position = NativeBuffer.scratch();
    position.bytes().putLong(0, offset.value);
    long sent = Libc.SENDFILE.checkLong(fd(to), fd(from), position.address(), count);
    offset.value = position.bytes().getLong(0);
    return sent;
  }

  public static FileDescriptor[] pipe2(Linux os, int flags) throws ErrnoException {
    NativeBuffer ends = NativeBuffer.scratch();
    Libc.PIPE2.check(ends.address(), flags | OsConstants.O_CLOEXEC);
    return new FileDescriptor[] {
      Descriptors.wrap(ends.bytes().getInt(0)), Descriptors.wrap(ends.bytes().getInt(4))
    };
  }

  public static void socketpair(
      Linux os, int domain, int type, int protocol, FileDescriptor first, FileDescriptor second)
      throws ErrnoException {
    NativeBuffer ends = NativeBuffer.scratch();
    Libc.SOCKETPAIR.check(domain, type | OsConstants.SOCK_CLOEXEC, protocol, ends.address());
    Descriptors.setNumber(first, ends.bytes().getInt(0));
    Descriptors.setNumber(second, ends.bytes().getInt(4));
  }

  public static void shutdown(Linux os, FileDescriptor socket, int how) throws ErrnoException {
    Libc.SHUTDOWN.check(fd(socket), how);
  }

  public static int poll(Linux os, StructPollfd[] requests, int timeoutMillis)
      throws ErrnoException {
    NativeBuffer polled = NativeBuffer.scratch();
    for (int i = 0; i < requests.length; i++) {
      polled.bytes().putInt(8 * i, requests[i].fd == null ? -1 : fd(requests[i].fd));
      polled.bytes().putInt(8 * i + 4, requests[i].events & 0xffff);
    }
    int ready = Libc.POLL.check(polled.address(), requests.length, timeoutMillis);
    for (int i = 0; i < requests.length; i++) {
      requests[i].revents = polled.bytes().getShort(8 * i + 6);
    }
    return ready;
  }

  public static FileDescriptor memfd_create(Linux os, String name, int flags)
      throws ErrnoException {
    return Descriptors.wrap(
        Libc.MEMFD_CREATE.check(NativeBuffer.scratch().putString(0, name), flags));
  }

  public static long mmap(
      Linux os,
      long address,
      long size,
      int protection,
      int flags,
      FileDescriptor file,
      long offset)
      throws ErrnoException {
    return Libc.MMAP.checkLong(address, size, protection, flags, fd(file), offset);
  }

  public static void msync(Linux os, long address, long size, int flags) throws ErrnoException {
    Libc.MSYNC.check(address, size, flags);
  }

  public static void munmap(Linux os, long address, long size) throws ErrnoException {
    Libc.MUNMAP.check(address, size);
  }

  private static int fd(FileDescriptor descriptor) {
    return Descriptors.number(descriptor);
  }

  private static long path(String path) throws ErrnoException {
    return NativeBuffer.scratch().putString(0, DeviceEnvironment.toHost(path));
  }

  private static long secondPath(String path) throws ErrnoException {
    return NativeBuffer.scratch().putString(SECOND_PATH, DeviceEnvironment.toHost(path));
  }

  /** Nothing that {@code Os} offers here makes a socket linger. */
  public static StructLinger getsockoptLinger(
      Linux os, FileDescriptor socket, int level, int option) {
    return new StructLinger(0, 0);
  }
}

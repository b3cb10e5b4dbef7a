package dev.morula.runtime.net;

import android.net.Credentials;
import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import dev.morula.protocol.ProcessTable;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Libc;
import dev.morula.runtime.sys.ThisProcess;
import dev.morula.runtime.sys.UnixSocket;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The host's abstract namespace is open to all its users and all devices, so a name in the device's
 * stands for a file in the run folder.
 */
@Serves(name = LocalSocketNatives.TYPE)
public final class LocalSocketNatives {
  static final String TYPE = "android.net.LocalSocketImpl";

  private static final int ABSTRACT = 0;
  private static final int RESERVED = 1;
  private static final int O_PATH = 0x200000;

  private LocalSocketNatives() {}

  public static void connectLocal(Object self, FileDescriptor socket, String name, int namespace)
      throws IOException {
    try {
      attach(Libc.CONNECT, socket, name, namespace);
    } catch (ErrnoException e) {
      throw failure(
          namespace == ABSTRACT && e.errno == OsConstants.ENOENT
              ? new ErrnoException("connect", OsConstants.ECONNREFUSED)
              : e);
    }
  }

  public static void bindLocal(Object self, FileDescriptor socket, String name, int namespace)
      throws IOException {
    try {
      if (namespace == ABSTRACT) {
        AbstractSockets.claim(name);
      }
      attach(Libc.BIND, socket, name, namespace);
    } catch (ErrnoException e) {
      throw failure(e);
    }
  }

  public static Credentials getPeerCredentials_native(Object self, FileDescriptor socket)
      throws IOException {
    try {
      int pid = UnixSocket.of(socket).peerPid();
      ProcessTable.Entry peer = new ProcessTable(ThisProcess.run()).find(pid);
      // Who is not in zygote's table came through adb.
      int uid = peer == null ? android.os.Process.SHELL_UID : peer.uid();
      return new Credentials(pid, uid, uid);
    } catch (ErrnoException e) {
      throw failure(e);
    }
  }

  public static int read_native(Object self, FileDescriptor socket) throws IOException {
    var one = new byte[1];
    return readba_native(self, one, 0, 1, socket) < 0 ? -1 : one[0] & 0xff;
  }

  public static int readba_native(
      Object self, byte[] data, int offset, int length, FileDescriptor socket) throws IOException {
    if (length == 0) {
      return 0;
    }
    try {
      List<FileDescriptor> received = new ArrayList<>();
      int count =
          UnixSocket.of(socket)
              .receive(data, offset, length, fd -> received.add(Descriptors.wrap(fd)));
      if (!received.isEmpty()) {
        inboundFileDescriptors(self, received.toArray(FileDescriptor[]::new));
      }
      return count == 0 ? -1 : count;
    } catch (ErrnoException e) {
      throw failure(e);
    }
  }

  public static void write_native(Object self, int value, FileDescriptor socket)
      throws IOException {
    writeba_native(self, new byte[] {(byte) value}, 0, 1, socket);
  }

  public static void writeba_native(
      Object self, byte[] data, int offset, int length, FileDescriptor socket) throws IOException {
    FileDescriptor[] outbound = outboundFileDescriptors(self);
    int[] descriptors =
        outbound == null ? new int[0] : Stream.of(outbound).mapToInt(Descriptors::number).toArray();
    try {
      for (int sent = 0; sent < length; descriptors = new int[0]) {
        int count =
            UnixSocket.of(socket)
                .send(data, offset + sent, length - sent, descriptors, /* wait= */ true);
        if (count == 0) {
          throw new ErrnoException("sendmsg", OsConstants.EAGAIN);
        }
        sent += count;
      }
    } catch (ErrnoException e) {
      throw failure(e);
    }
  }

  private static void attach(Libc how, FileDescriptor socket, String name, int namespace)
      throws ErrnoException {
    if (namespace == ABSTRACT) {
      UnixSocket.of(socket).attach(how, ThisProcess.run().localSocket(name));
      return;
    }
    // A host path may be too long for a socket's address, so the folder goes by its descriptor.
    Path file = Path.of(namespace == RESERVED ? "/dev/socket" : "/").resolve(name);
    FileDescriptor folder = Os.open(String.valueOf(file.getParent()), O_PATH, 0);
    try {
      UnixSocket.of(socket)
          .attach(
              how,
              Path.of("/proc/self/fd/" + Descriptors.number(folder)).resolve(file.getFileName()));
    } finally {
      Os.close(folder);
    }
  }

  /** Bionic's text for a timeout is one that apps look for. */
  private static IOException failure(ErrnoException e) {
    return new IOException(e.errno == OsConstants.EAGAIN ? "Try again" : Os.strerror(e.errno), e);
  }

  @Hidden(name = TYPE)
  private static native void inboundFileDescriptors(Object self, FileDescriptor[] descriptors);

  @Hidden(name = TYPE)
  private static native FileDescriptor @Nullable [] outboundFileDescriptors(Object self);
}

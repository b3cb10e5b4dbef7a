package dev.morula.runtime.net;

import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import dev.morula.protocol.folder.RunFolder;
import dev.morula.runtime.sys.Libc;
import dev.morula.runtime.sys.ThisProcess;
import dev.morula.runtime.sys.UnixSocket;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files that stand for names in the device's abstract namespace. */
public final class AbstractSockets {
  private AbstractSockets() {}

  /**
   * An abstract name goes with its socket, where a file stays. A datagram's probe is never
   * accepted.
   */
  private static void forgetIfClosed(Path file) throws ErrnoException, IOException {
    FileDescriptor probe = Os.socket(OsConstants.AF_UNIX, OsConstants.SOCK_DGRAM, 0);
    try {
      UnixSocket.of(probe).attach(Libc.CONNECT, file);
    } catch (ErrnoException e) {
      if (e.errno == OsConstants.ECONNREFUSED) {
        Files.deleteIfExists(file);
      }
    } finally {
      Os.close(probe);
    }
  }

  /** The file to bind for a name, which the shell's {@code /proc/net/unix} then lists. */
  public static Path claim(String name) throws ErrnoException, IOException {
    Path file = ThisProcess.run().localSocket(name);
    forgetIfClosed(file);
    Files.writeString(RunFolder.nameOf(file), name);
    return file;
  }
}

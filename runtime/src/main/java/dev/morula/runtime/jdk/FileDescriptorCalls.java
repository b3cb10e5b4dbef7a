package dev.morula.runtime.jdk;

import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import dev.morula.protocol.host.BlockingCalls;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.sys.Descriptors;
import java.io.FileDescriptor;
import java.io.SyncFailedException;

@Serves(FileDescriptor.class)
@ServesApps(FileDescriptor.class)
public final class FileDescriptorCalls {
  private FileDescriptorCalls() {}

  public static int getInt$(FileDescriptor descriptor) {
    return Descriptors.number(descriptor);
  }

  public static void setInt$(FileDescriptor descriptor, int number) {
    Descriptors.setNumber(descriptor, number);
  }

  @SuppressWarnings("SynchronizeOnNonFinalField")
  public static FileDescriptor release$(FileDescriptor descriptor) {
    synchronized (descriptor) {
      FileDescriptor released = Descriptors.wrap(Descriptors.number(descriptor));
      Descriptors.setNumber(descriptor, -1);
      return released;
    }
  }

  /** Owners are tracked by bionic's fdsan, which the host does not have. */
  public static long getOwnerId$(FileDescriptor descriptor) {
    return 0;
  }

  public static void setOwnerId$(FileDescriptor descriptor, long owner) {}

  public static boolean isSocket$(FileDescriptor descriptor) {
    try {
      return OsConstants.S_ISSOCK(Os.fstat(descriptor).st_mode);
    } catch (ErrnoException closed) {
      return false;
    }
  }

  public static void sync(FileDescriptor descriptor) throws SyncFailedException {
    BlockingCalls.note("the disk");
    descriptor.sync();
  }
}

package dev.morula.runtime.sys;

import android.system.OsConstants;
import java.io.FileDescriptor;
import jdk.internal.access.JavaIOFileDescriptorAccess;
import jdk.internal.access.SharedSecrets;

/** File descriptors, as numbers. */
public final class Descriptors {
  private static final JavaIOFileDescriptorAccess ACCESS =
      SharedSecrets.getJavaIOFileDescriptorAccess();

  private Descriptors() {}

  public static int number(FileDescriptor descriptor) {
    return ACCESS.get(descriptor);
  }

  public static void setNumber(FileDescriptor descriptor, int number) {
    ACCESS.set(descriptor, number);
  }

  public static FileDescriptor wrap(int number) {
    var descriptor = new FileDescriptor();
    ACCESS.set(descriptor, number);
    return descriptor;
  }

  public static int dup(int number) {
    return Libc.FCNTL.require(number, OsConstants.F_DUPFD_CLOEXEC, 0);
  }

  public static void close(int number) {
    Libc.CLOSE.call(number);
  }
}

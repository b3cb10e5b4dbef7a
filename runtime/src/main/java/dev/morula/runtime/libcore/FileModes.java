package dev.morula.runtime.libcore;

import android.os.UserHandle;
import dev.morula.runtime.sys.Libc;
import dev.morula.runtime.sys.ThisProcess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;

/** A file's mode binds an app, though the kernel lets the host's root do anything. */
public final class FileModes {
  private static final boolean IS_ROOT = Libc.GETEUID.call() == 0;

  private FileModes() {}

  /** Whether the mode of one of the device's files denies this to its owner. */
  public static boolean deny(String hostPath, PosixFilePermission right) {
    if (!IS_ROOT
        || !ThisProcess.isOnDevice()
        || UserHandle.isCore(ThisProcess.uid())
        || !hostPath.startsWith(ThisProcess.folder().data().toString())) {
      return false;
    }
    try {
      return new File(hostPath).exists()
          && !Files.getPosixFilePermissions(Path.of(hostPath)).contains(right);
    } catch (IOException gone) {
      return false;
    }
  }

  /** The same for opening it. */
  public static boolean deny(String hostPath, ScopedStorage.Use use) {
    return deny(
        hostPath,
        use == ScopedStorage.Use.READ
            ? PosixFilePermission.OWNER_READ
            : PosixFilePermission.OWNER_WRITE);
  }
}

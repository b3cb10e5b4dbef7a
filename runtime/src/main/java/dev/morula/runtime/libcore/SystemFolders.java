package dev.morula.runtime.libcore;

import android.os.UserHandle;
import android.system.OsConstants;
import dev.morula.runtime.sys.ThisProcess;
import java.io.File;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a phone's mounts and modes forbid an app outside shared storage. */
final class SystemFolders {
  private static final String IMAGE = ThisProcess.image().root() + "/";

  /** An app may pass through these, and not list or change them. */
  private static final Set<String> CLOSED =
      !ThisProcess.isOnDevice()
          ? Set.of()
          : Stream.of("", "app", "data", "local", "local/tmp", "system", "user")
              .map(name -> ThisProcess.folder().data().resolve(name).toString())
              .collect(Collectors.toUnmodifiableSet());

  /** Only the system adds an app's folder here. */
  private static final String APPS =
      ThisProcess.isOnDevice() ? ThisProcess.folder().data().resolve("data").toString() : "";

  private SystemFolders() {}

  /** The errno with which Android refuses, or 0. */
  static int refusal(ScopedStorage.Use use, String hostPath) {
    if (use == ScopedStorage.Use.SEE
        || !ThisProcess.isOnDevice()
        || UserHandle.isCore(ThisProcess.uid())) {
      return 0;
    } else if (use != ScopedStorage.Use.READ && hostPath.startsWith(IMAGE)) {
      return OsConstants.EROFS;
    }
    boolean makes = use == ScopedStorage.Use.MKDIR || use == ScopedStorage.Use.WRITE;
    var file = new File(hostPath);
    return (use != ScopedStorage.Use.MKDIR && CLOSED.contains(hostPath))
            || (makes && APPS.equals(file.getParent()) && !file.exists())
        ? OsConstants.EACCES
        : 0;
  }
}

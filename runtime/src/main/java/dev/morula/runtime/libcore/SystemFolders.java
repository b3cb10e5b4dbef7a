package dev.morula.runtime.libcore;

import android.os.UserHandle;
import android.system.OsConstants;
import dev.morula.runtime.sys.ThisProcess;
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
    return use != ScopedStorage.Use.MKDIR && CLOSED.contains(hostPath) ? OsConstants.EACCES : 0;
  }
}

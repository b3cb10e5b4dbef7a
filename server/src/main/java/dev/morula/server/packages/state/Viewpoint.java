package dev.morula.server.packages.state;

import android.content.pm.ComponentInfo;
import android.content.pm.PackageManager;
import dev.morula.server.packages.parsing.ParsedApk;

/** The circumstances in which a user sees the packages. */
public record Viewpoint(Installer installer, int userId, boolean locked, boolean safeMode) {
  Viewpoint of(int otherUser, boolean isLocked) {
    return new Viewpoint(installer, otherUser, isLocked, safeMode);
  }

  /** Whether a component may run now, or is wanted by flags that say so themselves. */
  boolean admits(ComponentInfo component, long flags) {
    if ((flags & ParsedApk.ANY_DIRECT_BOOT) == 0) {
      return !locked || component.directBootAware;
    }
    return (flags
            & (component.directBootAware
                ? PackageManager.MATCH_DIRECT_BOOT_AWARE
                : PackageManager.MATCH_DIRECT_BOOT_UNAWARE))
        != 0;
  }
}

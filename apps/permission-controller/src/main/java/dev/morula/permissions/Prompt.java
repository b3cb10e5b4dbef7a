package dev.morula.permissions;

import android.os.Build;
import java.util.List;

/** What a request for some of a group's permissions leads to. */
enum Prompt {
  /** Nothing is left to ask, or the user may not be asked. */
  NONE,
  /** The user has already said yes to the group. */
  GRANT,
  BASIC,
  WHILE_IN_USE,
  /** As {@link #WHILE_IN_USE}, with the choice of precise or approximate. */
  ACCURACY,
  UPGRADE_TO_PRECISE,
  PHOTOS,
  MORE_PHOTOS,
  /** Access in the background is given only on the group's page of settings. */
  SETTINGS;

  static Prompt of(AppGroup group, List<String> wanted, boolean bySystem) {
    int target = group.app.targetSdkVersion;
    if (group.offersSelection() && group.isLimited() && !wanted.isEmpty()) {
      return MORE_PHOTOS;
    }
    List<String> open =
        wanted.stream()
            .filter(permission -> !group.holds(permission) && !group.isFixed(permission))
            .toList();
    if (open.isEmpty()
        || (group.kind == PermissionGroup.NOTIFICATIONS
            && target < Build.VERSION_CODES.TIRAMISU
            && !bySystem)) {
      return NONE;
    }
    boolean held = group.holdsAny(group.foreground());
    if (open.stream().allMatch(AppGroup::isBackground)) {
      return held ? SETTINGS : NONE;
    }
    if (open.contains(AppGroup.FINE) && target >= Build.VERSION_CODES.S) {
      return held ? UPGRADE_TO_PRECISE : ACCURACY;
    }
    return held
        ? GRANT
        : group.offersSelection() ? PHOTOS : group.offersOneTime() ? WHILE_IN_USE : BASIC;
  }
}

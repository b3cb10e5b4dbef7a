package dev.morula.server.packages.user;

import android.content.pm.UserInfo;
import android.os.UserHandle;
import android.os.UserManager;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.core.StateFile;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The users' names and kinds. Whether a user exists is the package manager's to say, since its file
 * is the one commit point of a creation or a removal. Thread-safe.
 */
record UserRecords(StateFile file, PackageRegistry registry, boolean headless) {
  private static final String NEXT_SERIAL = "nextSerial";

  List<UserInfo> all() {
    return registry.users().all().stream().map(this::describe).toList();
  }

  @Nullable UserInfo find(int userId) {
    return registry.users().all().contains(userId) ? describe(userId) : null;
  }

  /** The first user who is a person. */
  int mainUser() {
    return registry.users().all().stream()
        .filter(id -> !headless || id != UserHandle.USER_SYSTEM)
        .findFirst()
        .orElse(UserHandle.USER_NULL);
  }

  private UserInfo describe(int userId) {
    Map<String, String> values = file.values();
    int flags = Integer.parseInt(values.getOrDefault(userId + ".flags", "0"));
    String type =
        (flags & UserInfo.FLAG_GUEST) != 0
            ? UserManager.USER_TYPE_FULL_GUEST
            : UserManager.USER_TYPE_FULL_SECONDARY;
    if (userId == UserHandle.USER_SYSTEM) {
      flags |=
          UserInfo.FLAG_SYSTEM
              | UserInfo.FLAG_PRIMARY
              | UserInfo.FLAG_ADMIN
              | UserInfo.FLAG_INITIALIZED;
      type = headless ? UserManager.USER_TYPE_SYSTEM_HEADLESS : UserManager.USER_TYPE_FULL_SYSTEM;
    }
    flags |=
        (headless && userId == UserHandle.USER_SYSTEM ? 0 : UserInfo.FLAG_FULL)
            | (userId == mainUser() ? UserInfo.FLAG_MAIN | UserInfo.FLAG_ADMIN : 0);
    var info =
        new UserInfo(userId, values.getOrDefault(userId + ".name", "Owner"), null, flags, type);
    info.serialNumber = Integer.parseInt(values.getOrDefault(userId + ".serial", "0"));
    info.creationTime = Long.parseLong(values.getOrDefault(userId + ".created", "0"));
    return info;
  }

  void add(int userId, String name, int flags) {
    file.edit(
        values -> {
          int serial = Integer.parseInt(values.getOrDefault(NEXT_SERIAL, "10"));
          values.put(NEXT_SERIAL, String.valueOf(serial + 1));
          values.put(userId + ".serial", String.valueOf(serial));
          values.put(userId + ".name", name);
          values.put(userId + ".flags", String.valueOf(flags));
          values.put(userId + ".created", String.valueOf(DeviceClock.currentTimeMillis()));
        });
  }

  void rename(int userId, String name) {
    file.edit(values -> values.put(userId + ".name", name));
  }

  /** Returns whether the user lacked the flag. */
  boolean addFlag(int userId, int flag) {
    boolean lacked = (describe(userId).flags & flag) == 0;
    if (lacked) {
      file.edit(
          values ->
              values.merge(
                  userId + ".flags",
                  String.valueOf(flag),
                  (old, _) -> String.valueOf(Integer.parseInt(old) | flag)));
    }
    return lacked;
  }

  void remove(int userId) {
    file.edit(values -> values.keySet().removeIf(key -> key.startsWith(userId + ".")));
  }
}

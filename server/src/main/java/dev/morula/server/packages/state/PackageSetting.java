package dev.morula.server.packages.state;

import android.os.Build;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the device remembers about a package.
 *
 * @param appId the uid that it has in the system user
 * @param codeFolder relative to {@code /data/app}; null for a package of the image
 * @param installerName the package that installed it, if one did or the shell named one
 * @param users the state of each user who has the package, or has kept its data
 */
public record PackageSetting(
    String name,
    int appId,
    @Nullable String codeFolder,
    long firstInstallTime,
    long lastUpdateTime,
    @Nullable String installerName,
    boolean forceQueryable,
    Map<Integer, UserState> users) {
  public PackageSetting {
    users = Map.copyOf(users);
  }

  public static PackageSetting ofImage(String name, int appId, Set<Integer> users) {
    return new PackageSetting(
        name,
        appId,
        null,
        Build.TIME,
        Build.TIME,
        null,
        false,
        users.stream().collect(Collectors.toMap(user -> user, _ -> UserState.fresh(true))));
  }

  public UserState stateOf(int userId) {
    return users.getOrDefault(userId, UserState.ABSENT);
  }

  /** With null, the user has nothing of the package. */
  public PackageSetting withState(int userId, @Nullable UserState state) {
    var states = new HashMap<>(users);
    states.compute(userId, (_, _) -> state);
    return new PackageSetting(
        name,
        appId,
        codeFolder,
        firstInstallTime,
        lastUpdateTime,
        installerName,
        forceQueryable,
        states);
  }
}

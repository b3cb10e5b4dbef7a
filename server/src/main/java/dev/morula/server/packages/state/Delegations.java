package dev.morula.server.packages.state;

import android.Manifest;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The permissions that an app has only while it is being tested. Thread-safe. */
public final class Delegations {
  private final Set<Integer> instrumented = ConcurrentHashMap.newKeySet();

  /** Empty stands for all of the shell's. */
  private final Map<Integer, Optional<Set<String>>> adopted = new ConcurrentHashMap<>();

  /** A test starts activities whether or not its app is on the screen. */
  public void setInstrumented(int uid, boolean running) {
    if (running) {
      instrumented.add(uid);
    } else {
      instrumented.remove(uid);
      adopted.remove(uid);
    }
  }

  /** Lends the uid these permissions of the shell's in place of those before; null lends all. */
  public void adoptShell(int uid, @Nullable Set<String> permissions) {
    adopted.put(uid, Optional.ofNullable(permissions));
  }

  public @Nullable Set<String> adoptedBy(int uid) {
    return adopted.getOrDefault(uid, Optional.of(Set.of())).orElse(null);
  }

  boolean grant(String permission, int uid) {
    if (!instrumented.contains(uid)) {
      return false;
    }
    Set<String> lent = adoptedBy(uid);
    return lent == null
        || lent.contains(permission)
        || permission.equals(Manifest.permission.START_ACTIVITIES_FROM_BACKGROUND);
  }

  public boolean isInstrumented(int uid) {
    return instrumented.contains(uid);
  }
}

package dev.morula.server.apps.provider;

import static java.util.Objects.requireNonNullElse;

import android.content.ContentResolver;
import android.database.IContentObserver;
import android.net.Uri;
import android.os.IBinder;
import android.os.RemoteException;
import android.os.UserHandle;
import com.android.internal.annotations.GuardedBy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Who watches which URI. Safe on any thread. */
final class ContentObservers {
  private record Registration(
      IContentObserver observer, List<String> path, boolean descendants, int uid, int userId) {
    /**
     * A change concerns an observer of that URI, of anything below it, or of a parent's subtree.
     */
    boolean covers(List<String> changed, int flags) {
      int shared = Math.min(path.size(), changed.size());
      if (!path.subList(0, shared).equals(changed.subList(0, shared))) {
        return false;
      }
      if (path.size() < changed.size()) {
        return descendants;
      }
      return !descendants || (flags & ContentResolver.NOTIFY_SKIP_NOTIFY_FOR_DESCENDANTS) == 0;
    }
  }

  @GuardedBy("this")
  private final Map<String, List<Registration>> byAuthority = new HashMap<>();

  @GuardedBy("this")
  private final Map<IBinder, IBinder.DeathRecipient> watched = new HashMap<>();

  /** Android kills an app that has given the system this many Binders. */
  static final int MAX_PER_UID = 6000;

  @GuardedBy("this")
  private final Map<Integer, Integer> countByUid = new HashMap<>();

  synchronized void register(
      Uri uri, boolean descendants, IContentObserver observer, int uid, int userId) {
    if (countByUid.getOrDefault(uid, 0) >= MAX_PER_UID) {
      throw new IllegalStateException(
          "Too many content observers, total of " + MAX_PER_UID + ", registered for uid " + uid);
    }
    IBinder binder = observer.asBinder();
    if (!watched.containsKey(binder)) {
      IBinder.DeathRecipient onDeath = () -> unregister(observer);
      try {
        binder.linkToDeath(onDeath, 0);
      } catch (RemoteException alreadyDead) {
        return;
      }
      watched.put(binder, onDeath);
    }
    byAuthority
        .computeIfAbsent(authorityOf(uri), authority -> new ArrayList<>())
        .add(new Registration(observer, uri.getPathSegments(), descendants, uid, userId));
    countByUid.merge(uid, 1, Integer::sum);
  }

  synchronized void unregister(IContentObserver observer) {
    IBinder binder = observer.asBinder();
    IBinder.DeathRecipient onDeath = watched.remove(binder);
    if (onDeath != null) {
      binder.unlinkToDeath(onDeath, 0);
      for (List<Registration> list : byAuthority.values()) {
        Predicate<Registration> ended = entry -> entry.observer().asBinder().equals(binder);
        for (Registration entry : list.stream().filter(ended).toList()) {
          countByUid.merge(entry.uid(), -1, Integer::sum);
        }
        list.removeIf(ended);
      }
      byAuthority.values().removeIf(List::isEmpty);
    }
  }

  /** Tells each observer once, of all the URIs that concern it. */
  void notifyChange(
      List<Uri> uris,
      @Nullable IContentObserver source,
      boolean sourceWantsSelf,
      int flags,
      int userId) {
    collect(uris, flags, userId)
        .forEach(
            (binder, concerned) -> {
              boolean self = source != null && source.asBinder().equals(binder);
              try {
                if (!self || sourceWantsSelf) {
                  IContentObserver.Stub.asInterface(binder)
                      .onChangeEtc(self, concerned.toArray(Uri[]::new), flags, userId);
                }
              } catch (RemoteException dead) {
                // Its death recipient unregisters it.
              }
            });
  }

  private synchronized Map<IBinder, Set<Uri>> collect(List<Uri> uris, int flags, int userId) {
    Map<IBinder, Set<Uri>> concerned = new LinkedHashMap<>();
    for (Uri uri : uris) {
      for (Registration registration : byAuthority.getOrDefault(authorityOf(uri), List.of())) {
        if ((userId == UserHandle.USER_ALL
                || registration.userId() == UserHandle.USER_ALL
                || registration.userId() == userId)
            && registration.covers(uri.getPathSegments(), flags)) {
          concerned
              .computeIfAbsent(registration.observer().asBinder(), binder -> new LinkedHashSet<>())
              .add(uri);
        }
      }
    }
    return concerned;
  }

  private static String authorityOf(Uri uri) {
    return requireNonNullElse(uri.getAuthority(), "");
  }
}

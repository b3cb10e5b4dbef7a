package dev.morula.server.apps.uri;

import android.app.IUriGrantsManager;
import android.content.UriPermission;
import android.content.pm.ParceledListSlice;
import android.net.Uri;
import android.os.Binder;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Unsupported;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code uri_grants} service: grants that outlast a reboot. */
@Facade
final class UriGrantsFacade extends IUriGrantsManager.Default {
  private final UriGrants grants;

  UriGrantsFacade(UriGrants grants) {
    this.grants = grants;
  }

  @Override
  public void takePersistableUriPermission(
      Uri uri, int modeFlags, @Nullable String toPackage, int userId) {
    grants.persist(self(toPackage), uri, modeFlags);
  }

  @Override
  public void releasePersistableUriPermission(
      Uri uri, int modeFlags, @Nullable String toPackage, int userId) {
    grants.unpersist(self(toPackage), uri, modeFlags);
  }

  @Override
  public ParceledListSlice<UriPermission> getUriPermissions(
      String packageName, boolean incoming, boolean persistedOnly) {
    if (!persistedOnly) {
      throw Unsupported.of("listing URI grants that are not persisted");
    }
    Map<Uri, UriPermission> byUri = new LinkedHashMap<>();
    List<PersistedGrants.Entry> entries =
        incoming
            ? grants.persistedFor(Binder.getCallingUid())
            : grants.persistedFrom(Binder.getCallingUid());
    for (PersistedGrants.Entry entry : entries) {
      int modes =
          entries.stream()
              .filter(other -> other.uri().equals(entry.uri()))
              .mapToInt(PersistedGrants.Entry::mode)
              .reduce(0, (a, b) -> a | b);
      byUri.put(entry.uri(), new UriPermission(entry.uri(), modes, entry.time()));
    }
    return new ParceledListSlice<>(List.copyOf(byUri.values()));
  }

  private static int self(@Nullable String otherPackage) {
    if (otherPackage != null) {
      throw Unsupported.of("persisting another package's URI grant");
    }
    return Binder.getCallingUid();
  }
}

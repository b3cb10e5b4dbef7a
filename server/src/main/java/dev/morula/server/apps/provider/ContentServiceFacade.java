package dev.morula.server.apps.provider;

import static java.util.Objects.requireNonNull;

import android.content.ContentResolver;
import android.content.IContentService;
import android.content.pm.ProviderInfo;
import android.database.IContentObserver;
import android.net.Uri;
import android.os.Binder;
import android.os.Build;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Part;
import dev.morula.server.apps.uri.UriGrants;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.services.sync.SyncCalls;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code content} service. It serves the observers itself. */
@Facade
final class ContentServiceFacade extends IContentService.Default {
  @Part final SyncCalls sync;
  private final ContentObservers observers = new ContentObservers();
  private final PackageRegistry registry;

  private final UriGrants grants;

  ContentServiceFacade(PackageRegistry registry, UriGrants grants, SyncCalls sync) {
    this.registry = registry;
    this.grants = grants;
    this.sync = sync;
  }

  @Override
  public void registerContentObserver(
      @Nullable Uri uri,
      boolean descendants,
      @Nullable IContentObserver observer,
      int userId,
      int targetSdk) {
    if (uri == null || observer == null) {
      throw new IllegalArgumentException("You must pass a valid uri and observer");
    }
    enforceAccess(uri, targetSdk);
    observers.register(uri, descendants, observer, Binder.getCallingUid(), user(userId));
  }

  @Override
  public void unregisterContentObserver(@Nullable IContentObserver observer) {
    if (observer == null) {
      throw new IllegalArgumentException("You must pass a valid observer");
    }
    observers.unregister(observer);
  }

  @Override
  public void notifyChange(
      Uri[] uris,
      @Nullable IContentObserver source,
      boolean sourceWantsSelf,
      int flags,
      int userId,
      int targetSdk,
      String callingPackage) {
    for (Uri uri : uris) {
      enforceAccess(uri, targetSdk);
    }
    observers.notifyChange(List.of(uris), source, sourceWantsSelf, flags, user(userId));
    if ((flags & ContentResolver.NOTIFY_SYNC_TO_NETWORK) != 0) {
      Stream.of(uris).map(Uri::getAuthority).distinct().forEach(sync::uploadSoon);
    }
  }

  private int user(int userId) {
    return registry
        .snapshot()
        .permissions()
        .incomingUser(Caller.current(), userId, "a content observer");
  }

  private void enforceAccess(Uri uri, int targetSdk) {
    Caller caller = Caller.current();
    if (caller.isSystem()) {
      return;
    }
    Packages packages = registry.snapshot(caller.userId());
    ProviderInfo provider = packages.provider(uri.getAuthority(), 0);
    if (provider != null && grants.reach(caller.uid(), requireNonNull(uri.getAuthority()))) {
      return;
    }
    if (provider != null && registry.visibleTo(caller.uid()).covers(provider.packageName)) {
      ContentProviders.enforceAccess(provider, caller, packages.permissions());
    } else if (targetSdk >= Build.VERSION_CODES.O) {
      throw new SecurityException(
          "Failed to find provider "
              + uri.getAuthority()
              + " for user "
              + caller.userId()
              + "; expected to find a valid ContentProvider for this authority");
    }
  }
}

package dev.morula.server.am;

import android.Manifest;
import android.app.ActivityThread;
import android.app.ContentProviderHolder;
import android.app.IApplicationThread;
import android.content.ContentProvider;
import android.content.ContentResolver;
import android.content.Context;
import android.content.IContentProvider;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.content.pm.ProviderInfo;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.RemoteCallback;
import android.os.UserHandle;
import dev.morula.runtime.link.MissingApps;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.pm.Packages;
import dev.morula.server.process.ProcessRecord;
import dev.morula.server.provider.ContentProviders;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The {@code activity} service's calls on providers and URI grants. */
abstract class ProviderCalls extends UserCalls {
  private final Map<IBinder, IContentProvider> heldExternally = new ConcurrentHashMap<>();

  ProviderCalls(ActivityManagerParts parts) {
    super(parts);
  }

  @Override
  public int checkUriPermission(
      Uri uri, int pid, int uid, int mode, int userId, @Nullable IBinder callerToken) {
    return uid == android.os.Process.ROOT_UID
            || (Intent.isAccessUriMode(mode) && uriGrants.allow(uid, uri, mode))
        ? PackageManager.PERMISSION_GRANTED
        : PackageManager.PERMISSION_DENIED;
  }

  @Override
  public int checkContentUriPermissionFull(Uri uri, int pid, int uid, int mode, int userId) {
    if (!ContentResolver.SCHEME_CONTENT.equals(uri.getScheme()) || !Intent.isAccessUriMode(mode)) {
      throw new IllegalArgumentException(
          "This API only supports content URIs, to read or to write");
    }
    return uriGrants.allowsFully(uid, uri, mode)
        ? PackageManager.PERMISSION_GRANTED
        : PackageManager.PERMISSION_DENIED;
  }

  @Override
  public void grantUriPermission(
      IApplicationThread thread, String targetPackage, Uri uri, int mode, int userId) {
    ApplicationInfo target =
        registry.snapshot(UserHandle.getCallingUserId()).applicationInfo(targetPackage, 0);
    if (target != null) {
      uriGrants.grant(Caller.current().uid(), target.uid, uri, mode, null);
    }
  }

  @Override
  public void revokeUriPermission(
      IApplicationThread thread, @Nullable String targetPackage, Uri uri, int mode, int userId) {
    uriGrants.revoke(
        Caller.current().uid(),
        uid ->
            targetPackage == null || registry.snapshot().namesForUid(uid).contains(targetPackage),
        uri,
        mode);
  }

  @Override
  public @Nullable ContentProviderHolder getContentProvider(
      IApplicationThread thread,
      String callingPackage,
      String authority,
      int userId,
      boolean stable) {
    Caller caller = Caller.current();
    Packages packages = registry.snapshot(caller, userId, "getContentProvider");
    ProviderInfo info = packages.provider(authority, 0);
    if (info == null) {
      MissingApps.reportAbsent(authority);
      return null;
    } else if (!packages.isRunning()) {
      return null;
    }
    if (!uriGrants.reach(caller.uid(), authority)) {
      if (!registry.visibleTo(caller.uid()).covers(info.packageName)) {
        return null;
      }
      ContentProviders.enforceAccess(info, caller, permissions());
    }
    registry.noteStarted(info.applicationInfo);
    registry.makeVisible(info.applicationInfo.uid, caller.uid());
    return loop.call(
        () -> providers.acquire(processes.ofCaller(thread, caller), info, authority, stable));
  }

  /** For a process that is no app's. system_server holds the provider in its place. */
  @Override
  public @Nullable ContentProviderHolder getContentProviderExternal(
      String authority, int userId, IBinder token, @Nullable String tag) {
    enforceExternalAccess();
    ActivityThread system = ActivityThread.currentActivityThread();
    IContentProvider provider =
        Binder.<@Nullable IContentProvider>withCleanCallingIdentity(
            () -> system.acquireProvider(system.getSystemContext(), authority, userId, false));
    if (provider == null) {
      return null;
    }
    heldExternally.put(token, provider);
    var holder = new ContentProviderHolder(registry.snapshot(userId).provider(authority, 0));
    holder.provider = provider;
    return holder;
  }

  @Override
  public void removeContentProviderExternal(String authority, IBinder token) {
    enforceExternalAccess();
    IContentProvider provider = heldExternally.remove(token);
    if (provider != null) {
      ActivityThread.currentActivityThread().releaseProvider(provider, false);
    }
  }

  private void enforceExternalAccess() {
    permissions()
        .enforce(
            Manifest.permission.ACCESS_CONTENT_PROVIDERS_EXTERNALLY,
            Caller.current(),
            "external access to a provider");
  }

  @Override
  public void publishContentProviders(
      IApplicationThread thread, List<ContentProviderHolder> holders) {
    Caller caller = Caller.current();
    loop.run(
        () -> {
          ProcessRecord host = processes.ofCaller(thread, caller);
          for (ProviderInfo declared :
              registry.snapshot(host.userId()).providersOf(host.name(), host.uid())) {
            for (ContentProviderHolder holder : holders) {
              if (holder.provider != null
                  && declared.getComponentName().equals(holder.info.getComponentName())) {
                providers.publish(host, declared, holder.provider);
              }
            }
          }
        });
  }

  @Override
  public boolean refContentProvider(IBinder connection, int stableDelta, int unstableDelta) {
    return loop.call(() -> providers.changeReferences(connection, stableDelta, unstableDelta));
  }

  @Override
  public void removeContentProvider(IBinder connection, boolean stable) {
    loop.post(() -> providers.release(connection, stable));
  }

  @Override
  public void getMimeTypeFilterAsync(Uri uri, int userId, RemoteCallback callback) {
    // It is asked for a provider that the caller cannot open, which then says only what anybody may
    // know.
    Caller caller = Caller.current();
    ProviderInfo info = registry.snapshot(caller.userId()).provider(uri.getAuthority(), 0);
    if (info == null || !registry.visibleTo(caller.uid()).covers(info.packageName)) {
      callback.sendResult(Bundle.EMPTY);
      return;
    }
    Context context = ActivityThread.currentActivityThread().getSystemContext();
    ContentResolver resolver = context.getContentResolver();
    Binder.withCleanCallingIdentity(
        () -> {
          IContentProvider provider =
              resolver.acquireUnstableProvider(
                  ContentProvider.maybeAddUserId(uri, caller.userId()));
          if (provider == null) {
            callback.sendResult(Bundle.EMPTY);
            return;
          }
          Callbacks.tell(
              provider,
              it ->
                  it.getTypeAnonymousAsync(
                      uri,
                      new RemoteCallback(
                          result -> {
                            resolver.releaseUnstableProvider(provider);
                            callback.sendResult(result);
                          })));
        });
  }

  @Override
  public void appNotRespondingViaProvider(IBinder connection) {
    permissions()
        .enforce(
            Manifest.permission.REMOVE_TASKS, Caller.current(), "appNotRespondingViaProvider()");
    loop.run(() -> providers.notResponding(connection));
  }

  @Override
  public int[] checkUriPermissions(
      List<Uri> uris, int pid, int uid, int mode, int userId, @Nullable IBinder callerToken) {
    return uris.stream()
        .mapToInt(uri -> checkUriPermission(uri, pid, uid, mode, userId, callerToken))
        .toArray();
  }
}

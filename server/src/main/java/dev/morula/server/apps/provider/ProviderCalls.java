package dev.morula.server.apps.provider;

import android.Manifest;
import android.app.ActivityThread;
import android.app.ContentProviderHolder;
import android.app.IActivityManager;
import android.app.IApplicationThread;
import android.content.ContentProvider;
import android.content.ContentResolver;
import android.content.Context;
import android.content.IContentProvider;
import android.content.pm.ProviderInfo;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.RemoteCallback;
import dev.morula.runtime.link.MissingApps;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.apps.uri.UriGrants;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.packages.state.Permissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The {@code activity} service's calls on providers. */
public final class ProviderCalls extends IActivityManager.Default {
  private final Map<IBinder, IContentProvider> heldExternally = new ConcurrentHashMap<>();

  private final Loop loop;
  private final PackageRegistry registry;
  private final ProcessList processes;
  private final ContentProviders providers;
  private final UriGrants uriGrants;

  public ProviderCalls(
      Loop loop,
      PackageRegistry registry,
      ProcessList processes,
      ContentProviders providers,
      UriGrants uriGrants) {
    this.loop = loop;
    this.registry = registry;
    this.processes = processes;
    this.providers = providers;
    this.uriGrants = uriGrants;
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

  private Permissions permissions() {
    return registry.snapshot().permissions();
  }

  @Override
  public void unstableProviderDied(IBinder token) {
    ProviderConnection connection = ProviderConnection.forToken(token);
    IContentProvider published =
        loop.<@Nullable IContentProvider>call(() -> connection.provider.published);
    if (published != null && !published.asBinder().pingBinder()) {
      loop.run(() -> providers.foundDead(connection));
    }
  }
}

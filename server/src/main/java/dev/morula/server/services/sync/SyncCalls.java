package dev.morula.server.services.sync;

import static android.Manifest.permission.READ_SYNC_SETTINGS;
import static android.Manifest.permission.READ_SYNC_STATS;
import static android.Manifest.permission.WRITE_SYNC_SETTINGS;
import static java.util.Objects.requireNonNull;

import android.accounts.Account;
import android.app.job.JobInfo;
import android.content.ComponentName;
import android.content.IContentService;
import android.content.ISyncStatusObserver;
import android.content.PeriodicSync;
import android.content.SyncAdapterType;
import android.content.SyncInfo;
import android.content.SyncRequest;
import android.content.SyncStatusInfo;
import android.os.Binder;
import android.os.Bundle;
import android.os.RemoteCallbackList;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Visibility;
import dev.morula.server.services.accounts.Accounts;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sync calls of the {@code content} service. Like accounts, they do not tell users apart. */
@Ignores(
    reason = "The app has logged it, and this only copies it to the system's log",
    methods = "onDbCorruption")
public final class SyncCalls extends IContentService.Default {
  private record Started(
      SyncManager manager, Accounts accounts, RemoteCallbackList<ISyncStatusObserver> observers) {}

  private final PackageRegistry registry;
  private volatile @Nullable Started started;

  public SyncCalls(PackageRegistry registry) {
    this.registry = registry;
  }

  /** The {@code content} service is needed long before the sync manager can start. */
  void serve(
      SyncManager manager, Accounts accounts, RemoteCallbackList<ISyncStatusObserver> observers) {
    started = new Started(manager, accounts, observers);
  }

  /** A provider has reported a change that should go to the network. */
  public void uploadSoon(@Nullable String authority) {
    if (started != null && authority != null) {
      sync().uploadSoon(authority);
    }
  }

  private Started started() {
    return requireNonNull(started, "The sync manager has not started");
  }

  private SyncManager sync() {
    return started().manager();
  }

  private SyncManager sync(String permission) {
    registry.snapshot().permissions().enforce(permission, Caller.current(), "The sync manager");
    return sync();
  }

  private static void change(SyncManager sync, Consumer<SyncManager> change) {
    sync.loop.run(() -> change.accept(sync));
  }

  private <T extends @Nullable Object> T stats(Function<SyncQueue, T> query) {
    SyncManager sync = sync(READ_SYNC_STATS);
    return sync.loop.call(() -> query.apply(sync.queue));
  }

  private static Target target(@Nullable Account account, @Nullable String authority) {
    if (account == null) {
      throw new IllegalArgumentException("Account must not be null");
    } else if (authority == null || authority.isEmpty()) {
      throw new IllegalArgumentException("Authority must not be empty");
    }
    return new Target(account, authority);
  }

  @Override
  public void requestSync(
      @Nullable Account account, @Nullable String authority, Bundle extras, String caller) {
    change(sync(), it -> it.request(account, authority, extras));
  }

  @Override
  public void sync(SyncRequest request, String caller) {
    if (request.isPeriodic()) {
      addPeriodic(
          target(request.getAccount(), request.getProvider()),
          request.getBundle(),
          request.getSyncRunTime(),
          request.getSyncFlexTime());
    } else {
      requestSync(request.getAccount(), request.getProvider(), request.getBundle(), caller);
    }
  }

  @Override
  public void syncAsUser(SyncRequest request, int userId, String caller) {
    sync(request, caller);
  }

  @Override
  public void cancelSync(
      @Nullable Account account, @Nullable String authority, @Nullable ComponentName service) {
    if (authority != null && authority.isEmpty()) {
      throw new IllegalArgumentException("Authority must be non-empty");
    }
    change(sync(), it -> it.queue.cancel(target -> target.matches(account, authority), _ -> true));
  }

  @Override
  public void cancelSyncAsUser(
      @Nullable Account account,
      @Nullable String authority,
      @Nullable ComponentName service,
      int userId) {
    cancelSync(account, authority, service);
  }

  @Override
  public void cancelRequest(SyncRequest request) {
    if (request.isPeriodic()) {
      removePeriodicSync(request.getAccount(), request.getProvider(), request.getBundle());
    }
    change(
        sync(),
        it ->
            it.queue.cancel(
                target -> target.matches(request.getAccount(), request.getProvider()),
                extras -> PeriodicSync.syncExtrasEquals(extras, request.getBundle())));
  }

  @Override
  public boolean getSyncAutomatically(@Nullable Account account, @Nullable String authority) {
    SyncSettings settings = sync(READ_SYNC_SETTINGS).settings;
    return account != null
        && authority != null
        && settings.isAutomatic(new Target(account, authority));
  }

  @Override
  public boolean getSyncAutomaticallyAsUser(
      @Nullable Account account, @Nullable String authority, int userId) {
    return getSyncAutomatically(account, authority);
  }

  @Override
  public void setSyncAutomatically(
      @Nullable Account account, @Nullable String authority, boolean on) {
    change(sync(WRITE_SYNC_SETTINGS), it -> it.setAutomatic(target(account, authority), on));
  }

  @Override
  public void setSyncAutomaticallyAsUser(
      @Nullable Account account, @Nullable String authority, boolean on, int userId) {
    setSyncAutomatically(account, authority, on);
  }

  @Override
  public int getIsSyncable(@Nullable Account account, @Nullable String authority) {
    SyncManager sync = sync(READ_SYNC_SETTINGS);
    return account == null
            || authority == null
            || sync.host.adapterFor(new Target(account, authority)) == null
        ? 0
        : sync.settings.syncable(new Target(account, authority));
  }

  @Override
  public int getIsSyncableAsUser(
      @Nullable Account account, @Nullable String authority, int userId) {
    return getIsSyncable(account, authority);
  }

  @Override
  public void setIsSyncable(@Nullable Account account, @Nullable String authority, int syncable) {
    change(sync(WRITE_SYNC_SETTINGS), it -> it.setSyncable(target(account, authority), syncable));
  }

  @Override
  public void setIsSyncableAsUser(
      @Nullable Account account, @Nullable String authority, int syncable, int userId) {
    setIsSyncable(account, authority, syncable);
  }

  @Override
  public boolean getMasterSyncAutomatically() {
    return sync(READ_SYNC_SETTINGS).settings.isMasterOn();
  }

  @Override
  public boolean getMasterSyncAutomaticallyAsUser(int userId) {
    return getMasterSyncAutomatically();
  }

  @Override
  public void setMasterSyncAutomatically(boolean on) {
    change(sync(WRITE_SYNC_SETTINGS), it -> it.setMaster(on));
  }

  @Override
  public void setMasterSyncAutomaticallyAsUser(boolean on, int userId) {
    setMasterSyncAutomatically(on);
  }

  @Override
  public List<PeriodicSync> getPeriodicSyncs(
      @Nullable Account account, @Nullable String authority, @Nullable ComponentName service) {
    return sync(READ_SYNC_SETTINGS).periodicOf(target(account, authority));
  }

  @Override
  public void addPeriodicSync(
      @Nullable Account account, @Nullable String authority, Bundle extras, long seconds) {
    // Android allows a sync 4% of its period early.
    addPeriodic(
        target(account, authority),
        extras,
        seconds,
        Math.min(seconds, Duration.ofDays(1).toSeconds()) / 25);
  }

  private void addPeriodic(Target target, Bundle extras, long seconds, long flex) {
    long period = Math.clamp(seconds, JobInfo.getMinPeriodMillis() / 1000, Integer.MAX_VALUE);
    change(
        sync(WRITE_SYNC_SETTINGS),
        it ->
            it.replacePeriodic(
                target,
                extras,
                new PeriodicSync(target.account(), target.authority(), extras, period, flex)));
  }

  @Override
  public void removePeriodicSync(
      @Nullable Account account, @Nullable String authority, Bundle extras) {
    change(
        sync(WRITE_SYNC_SETTINGS),
        it -> it.replacePeriodic(target(account, authority), extras, null));
  }

  @Override
  public List<SyncInfo> getCurrentSyncs() {
    int uid = Binder.getCallingUid();
    return stats(SyncQueue::current).stream()
        .filter(it -> started().accounts().isVisible(it.account, uid))
        .toList();
  }

  @Override
  public List<SyncInfo> getCurrentSyncsAsUser(int userId) {
    return getCurrentSyncs();
  }

  @Override
  public SyncAdapterType[] getSyncAdapterTypes() {
    Visibility visible = registry.visibleTo(Binder.getCallingUid());
    return sync().host.adapters().stream()
        .map(SyncAdapter::type)
        .filter(it -> visible.covers(it.getPackageName()))
        .toArray(SyncAdapterType[]::new);
  }

  @Override
  public SyncAdapterType[] getSyncAdapterTypesAsUser(int userId) {
    return getSyncAdapterTypes();
  }

  @Override
  public String[] getSyncAdapterPackagesForAuthorityAsUser(String authority, int userId) {
    return Stream.of(getSyncAdapterTypes())
        .filter(it -> it.authority.equals(authority))
        .map(SyncAdapterType::getPackageName)
        .toArray(String[]::new);
  }

  @Override
  public @Nullable String getSyncAdapterPackageAsUser(
      String accountType, String authority, int userId) {
    return Stream.of(getSyncAdapterTypes())
        .filter(SyncAdapterType.newKey(authority, accountType)::equals)
        .map(SyncAdapterType::getPackageName)
        .findFirst()
        .orElse(null);
  }

  @Override
  public boolean isSyncActive(
      @Nullable Account account, @Nullable String authority, @Nullable ComponentName service) {
    return stats(it -> it.targets(account, authority).stream().anyMatch(it::isActive));
  }

  @Override
  public boolean isSyncPending(
      @Nullable Account account, @Nullable String authority, @Nullable ComponentName service) {
    return stats(it -> it.targets(account, authority).stream().anyMatch(it::isPending));
  }

  @Override
  public boolean isSyncPendingAsUser(
      @Nullable Account account,
      @Nullable String authority,
      @Nullable ComponentName service,
      int userId) {
    return isSyncPending(account, authority, service);
  }

  @Override
  public @Nullable SyncStatusInfo getSyncStatus(
      @Nullable Account account, @Nullable String authority, @Nullable ComponentName service) {
    return this.<@Nullable SyncStatusInfo>stats(it -> it.status(target(account, authority)));
  }

  @Override
  public @Nullable SyncStatusInfo getSyncStatusAsUser(
      @Nullable Account account,
      @Nullable String authority,
      @Nullable ComponentName service,
      int userId) {
    return getSyncStatus(account, authority, service);
  }

  @Override
  public void addStatusChangeListener(int mask, ISyncStatusObserver observer) {
    started().observers().register(observer, mask);
  }

  @Override
  public void removeStatusChangeListener(ISyncStatusObserver observer) {
    started().observers().unregister(observer);
  }
}

package dev.morula.server.services.sync;

import android.accounts.Account;
import android.content.ContentResolver;
import android.content.ISyncStatusObserver;
import android.content.SyncResult;
import android.content.SyncStatusInfo;
import android.content.pm.ApplicationInfo;
import android.os.Bundle;
import android.os.RemoteCallbackList;
import com.android.internal.annotations.GuardedBy;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.hardware.battery.Battery;
import dev.morula.server.hardware.connectivity.DefaultNetwork;
import dev.morula.server.hardware.power.DeviceIdle;
import dev.morula.server.packages.state.DeclaredServices;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.services.accounts.Accounts;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives the sync manager the real device. Apps reach it through the {@code content} service. */
public final class SyncManagerService extends SystemService implements SyncHost {
  private final RemoteCallbackList<ISyncStatusObserver> observers = new RemoteCallbackList<>();
  private final PackageRegistry registry;
  private final Accounts accounts;
  private final SyncManager manager;

  /** Read when first needed, and again after a package has changed. */
  @GuardedBy("this")
  private @Nullable List<SyncAdapter> adapters;

  private final Battery battery;
  private final DefaultNetwork network;
  private final DeviceIdle idle;

  public SyncManagerService(SystemContext system) {
    super(system);
    idle = getLocalService(DeviceIdle.class);
    network = getLocalService(DefaultNetwork.class);
    battery = getLocalService(Battery.class);
    registry = getLocalService(PackageRegistry.class);
    accounts = getLocalService(Accounts.class);
    var file = new StateFile(system.folder(), "sync");
    manager = new SyncManager(system.loop(), this, new SyncSettings(file::values, file::edit));
  }

  @Override
  public void onStart() {
    battery.addListener(manager.queue::check);
    network.addListener(manager.queue::check);
    idle.addListener(manager.queue::check);
    accounts.addListener(manager::accountsOrAdaptersChanged);
    registry.addListener(
        _ -> {
          synchronized (this) {
            adapters = null;
          }
          system.loop().post(manager::accountsOrAdaptersChanged);
        });
    system.loop().post(manager::start);
    getLocalService(SyncCalls.class).serve(manager, accounts, observers);
    publishDump("content", (out, _) -> out.print(system.loop().call(this::describe)));
  }

  @Override
  public List<Account> accounts() {
    return accounts.all();
  }

  @Override
  public synchronized List<SyncAdapter> adapters() {
    if (adapters == null) {
      adapters = SyncAdapter.read(new DeclaredServices(system.context(), registry));
    }
    return adapters;
  }

  @Override
  public @Nullable SyncAdapter adapterFor(Target target) {
    return adapters().stream()
        .filter(
            it ->
                it.type().accountType.equals(target.account().type)
                    && it.type().authority.equals(target.authority())
                    && accounts.isVisible(target.account(), it.uid()))
        .findFirst()
        .orElse(null);
  }

  @Override
  public boolean allows(SyncAdapter adapter, Bundle extras) {
    String app = adapter.service().getPackageName();
    ApplicationInfo info = registry.snapshot().applicationInfo(app, 0);
    return info != null
        && (info.flags & ApplicationInfo.FLAG_STOPPED) == 0
        && network.current() != null
        && (!(idle.isDeep() || idle.isLight()) || idle.allows(app))
        && (!extras.getBoolean(ContentResolver.SYNC_EXTRAS_REQUIRE_CHARGING)
            || battery.state().isPlugged());
  }

  @Override
  public Runnable start(
      SyncAdapter adapter, Target target, Bundle extras, Consumer<SyncResult> finished) {
    var run = new SyncRun(system.context(), system.loop(), target, extras, finished);
    run.bind(adapter.service());
    return run::cancel;
  }

  @Override
  public void changed(int which) {
    observers.<Integer>broadcast(
        (observer, mask) -> {
          if ((mask & which) != 0) {
            Callbacks.tell(observer, it -> it.onStatusChanged(which));
          }
        });
  }

  private String describe() {
    var text = new StringBuilder("Auto sync: " + manager.settings.isMasterOn() + "\n");
    for (Target target : manager.queue.targets(null, null)) {
      SyncStatusInfo status = manager.queue.status(target);
      text.append(
          "  %s syncable=%d enabled=%b pending=%b active=%b syncs=%d failures=%d periods=%s%n"
              .formatted(
                  target,
                  manager.settings.syncable(target),
                  manager.settings.isAutomatic(target),
                  manager.queue.isPending(target),
                  manager.queue.isActive(target),
                  status == null ? 0 : status.totalStats.numSyncs,
                  status == null ? 0 : status.totalStats.numFailures,
                  manager.periodicOf(target).stream().map(it -> it.period).toList()));
    }
    return text.toString();
  }
}

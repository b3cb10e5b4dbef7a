package dev.morula.server.services.sync;

import static java.util.Objects.requireNonNull;

import android.accounts.Account;
import android.content.ContentResolver;
import android.content.PeriodicSync;
import android.os.Bundle;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Turns changes of settings, accounts and data into syncs. On the loop, unless a method says not.
 */
final class SyncManager {
  /** AOSP's {@code SyncManager.LOCAL_SYNC_DELAY}: more changes usually follow the first. */
  private static final Duration UPLOAD_DELAY = Duration.ofSeconds(30);

  final Loop loop;
  final SyncHost host;
  final SyncSettings settings;
  final SyncQueue queue;
  private final IdentityHashMap<PeriodicSync, Loop.Timer> periodic = new IdentityHashMap<>();

  SyncManager(Loop loop, SyncHost host, SyncSettings settings) {
    this.loop = loop;
    this.host = host;
    this.settings = settings;
    queue = new SyncQueue(loop, host, settings);
  }

  void start() {
    settings.periodic().forEach(this::repeat);
  }

  /** A provider's data has changed, and should go to the network. On any thread. */
  void uploadSoon(String authority) {
    if (!host.accounts().isEmpty()) {
      var extras = new Bundle();
      extras.putBoolean(ContentResolver.SYNC_EXTRAS_UPLOAD, true);
      loop.post(
          () ->
              queue
                  .targets(null, authority)
                  .forEach(it -> queue.request(it, extras, UPLOAD_DELAY)));
    }
  }

  /** Null stands for any. */
  void request(@Nullable Account account, @Nullable String authority, Bundle extras) {
    queue.targets(account, authority).forEach(it -> queue.request(it, extras, Duration.ZERO));
  }

  void setMaster(boolean on) {
    changed(settings.setMaster(on), on, null, null);
  }

  void setAutomatic(Target target, boolean on) {
    changed(settings.setAutomatic(target, on), on, target.account(), target.authority());
  }

  void setSyncable(Target target, int syncable) {
    changed(
        settings.setSyncable(target, Integer.signum(syncable)),
        syncable > 0,
        target.account(),
        target.authority());
  }

  /** What is switched on syncs at once. */
  private void changed(
      boolean changed, boolean on, @Nullable Account account, @Nullable String authority) {
    if (changed) {
      host.changed(ContentResolver.SYNC_OBSERVER_TYPE_SETTINGS);
      if (on) {
        request(account, authority, new Bundle());
      }
    }
  }

  /** Forgets the accounts that are gone, and initialises the targets that are new. */
  void accountsOrAdaptersChanged() {
    List<Account> accounts = host.accounts();
    settings.retain(accounts);
    stopRepeating(it -> !accounts.contains(it.account));
    queue.cancel(it -> !accounts.contains(it.account()), _ -> true);
    for (Target target : queue.targets(null, null)) {
      if (settings.syncable(target) == SyncSettings.UNKNOWN && !queue.isActive(target)) {
        queue.request(target, new Bundle(), Duration.ZERO);
      }
    }
  }

  List<PeriodicSync> periodicOf(Target target) {
    return settings.periodic().stream()
        .filter(it -> target.matches(it.account, it.authority))
        .toList();
  }

  /** Puts {@code next} in the place of the target's periodic sync with these extras. */
  void replacePeriodic(Target target, Bundle extras, @Nullable PeriodicSync next) {
    Predicate<PeriodicSync> replaced =
        it ->
            target.matches(it.account, it.authority)
                && PeriodicSync.syncExtrasEquals(it.extras, extras);
    List<PeriodicSync> syncs = new ArrayList<>(periodicOf(target));
    // Apps add theirs at every start, which must not put it off.
    if (next != null && syncs.stream().anyMatch(replaced.and(it -> it.period == next.period))) {
      return;
    }
    syncs.removeIf(replaced);
    stopRepeating(replaced);
    if (next != null) {
      syncs.add(next);
      repeat(next);
    }
    settings.setPeriodic(target, syncs);
    host.changed(ContentResolver.SYNC_OBSERVER_TYPE_SETTINGS);
  }

  private void repeat(PeriodicSync sync) {
    periodic.put(
        sync,
        loop.scheduleEvent(
            Duration.ofSeconds(sync.period),
            () -> {
              repeat(sync);
              request(sync.account, sync.authority, sync.extras);
            }));
  }

  private void stopRepeating(Predicate<PeriodicSync> which) {
    periodic.keySet().stream()
        .filter(which)
        .toList()
        .forEach(it -> requireNonNull(periodic.remove(it)).cancel());
  }
}

package dev.morula.server.services.sync;

import static android.content.ContentResolver.SYNC_EXTRAS_DO_NOT_RETRY;
import static android.content.ContentResolver.SYNC_EXTRAS_IGNORE_BACKOFF;
import static android.content.ContentResolver.SYNC_EXTRAS_IGNORE_SETTINGS;
import static android.content.ContentResolver.SYNC_EXTRAS_INITIALIZE;
import static android.content.ContentResolver.SYNC_EXTRAS_MANUAL;
import static android.content.ContentResolver.SYNC_EXTRAS_UPLOAD;
import static java.util.Objects.requireNonNull;

import android.accounts.Account;
import android.content.ContentResolver;
import android.content.PeriodicSync;
import android.content.SyncInfo;
import android.content.SyncResult;
import android.content.SyncStatusInfo;
import android.os.Bundle;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The syncs that wait and those that run. On the loop. */
final class SyncQueue {
  // AOSP's SyncManagerConstants has these.
  private static final Duration FIRST_RETRY = Duration.ofSeconds(30);
  private static final Duration LAST_RETRY = Duration.ofHours(1);

  private record Waiting(Target target, Bundle extras, Duration due) {}

  private record Running(SyncAdapter adapter, long since, Runnable cancel) {}

  private record Backoff(Duration length, Duration until) {}

  private final Loop loop;
  private final SyncHost host;
  private final SyncSettings settings;
  private final List<Waiting> waiting = new ArrayList<>();
  private final Map<Target, Running> running = new LinkedHashMap<>();
  private final Map<Target, Backoff> backoffs = new HashMap<>();
  private final Map<Target, SyncStatusInfo> statuses = new LinkedHashMap<>();
  private Loop.@Nullable Timer timer;

  SyncQueue(Loop loop, SyncHost host, SyncSettings settings) {
    this.loop = loop;
    this.host = host;
    this.settings = settings;
  }

  /** Every target that has an adapter. Null stands for any. */
  List<Target> targets(@Nullable Account account, @Nullable String authority) {
    return host.accounts().stream()
        .flatMap(
            it ->
                host.adapters().stream()
                    .filter(adapter -> adapter.type().accountType.equals(it.type))
                    .map(adapter -> new Target(it, adapter.type().authority)))
        .filter(it -> it.matches(account, authority))
        .distinct()
        .toList();
  }

  /** Queues a sync, if the settings allow one. A target of unknown state is first initialised. */
  void request(Target target, Bundle given, Duration delay) {
    SyncAdapter adapter = host.adapterFor(target);
    if (adapter == null
        || (given.getBoolean(SYNC_EXTRAS_UPLOAD) && !adapter.type().supportsUploading())) {
      return;
    }
    var extras = new Bundle(given);
    if (extras.getBoolean(SYNC_EXTRAS_MANUAL)) {
      extras.putBoolean(SYNC_EXTRAS_IGNORE_BACKOFF, true);
      extras.putBoolean(SYNC_EXTRAS_IGNORE_SETTINGS, true);
    }
    if (settings.syncable(target) == SyncSettings.UNKNOWN && adapter.type().isAlwaysSyncable()) {
      settings.setSyncable(target, 1);
      host.changed(ContentResolver.SYNC_OBSERVER_TYPE_SETTINGS);
    } else if (settings.syncable(target) == SyncSettings.UNKNOWN) {
      extras.clear();
      extras.putBoolean(SYNC_EXTRAS_INITIALIZE, true);
    }
    if (isAllowed(target, extras)) {
      add(new Waiting(target, extras, loop.now().plus(delay)));
      check();
    }
  }

  private boolean isAllowed(Target target, Bundle extras) {
    int syncable = settings.syncable(target);
    return syncable < 0
        || (syncable > 0
            && (extras.getBoolean(SYNC_EXTRAS_IGNORE_SETTINGS)
                || (settings.isMasterOn() && settings.isAutomatic(target))));
  }

  /** Of two syncs that are alike, the earlier stays. */
  private void add(Waiting next) {
    Predicate<Waiting> alike =
        it ->
            it.target().equals(next.target())
                && PeriodicSync.syncExtrasEquals(it.extras(), next.extras());
    if (waiting.stream().filter(alike).allMatch(it -> it.due().compareTo(next.due()) > 0)) {
      waiting.removeIf(alike);
      waiting.add(next);
      host.changed(ContentResolver.SYNC_OBSERVER_TYPE_PENDING);
    }
  }

  /** Drops the waiting syncs whose extras are meant, and stops those that run. */
  void cancel(Predicate<Target> which, Predicate<Bundle> extras) {
    if (waiting.removeIf(it -> which.test(it.target()) && extras.test(it.extras()))) {
      host.changed(ContentResolver.SYNC_OBSERVER_TYPE_PENDING);
    }
    backoffs.keySet().removeIf(which);
    for (Target target : running.keySet().stream().filter(which).toList()) {
      requireNonNull(running.remove(target)).cancel().run();
      host.changed(ContentResolver.SYNC_OBSERVER_TYPE_ACTIVE);
    }
    check();
  }

  /** Starts what can start, and sets the timer for the next sync that is due. */
  void check() {
    for (Waiting sync : List.copyOf(waiting)) {
      if (dueTime(sync).compareTo(loop.now()) > 0) {
        continue;
      }
      SyncAdapter adapter = host.adapterFor(sync.target());
      if (adapter == null || !isAllowed(sync.target(), sync.extras())) {
        remove(sync);
      } else if (isFree(adapter, sync.target()) && host.allows(adapter, sync.extras())) {
        // It runs before it stops waiting, so that an observer never finds it doing neither.
        running.put(
            sync.target(),
            new Running(
                adapter,
                System.currentTimeMillis(),
                host.start(
                    adapter, sync.target(), sync.extras(), result -> finished(sync, result))));
        remove(sync);
        host.changed(ContentResolver.SYNC_OBSERVER_TYPE_ACTIVE);
      }
    }
    if (timer != null) {
      timer.cancel();
    }
    Duration now = loop.now();
    timer =
        waiting.stream()
            .map(this::dueTime)
            .filter(due -> due.compareTo(now) > 0)
            .min(Comparator.naturalOrder())
            .map(due -> loop.scheduleEvent(due.minus(now), this::check))
            .orElse(null);
  }

  private void remove(Waiting sync) {
    waiting.remove(sync);
    host.changed(ContentResolver.SYNC_OBSERVER_TYPE_PENDING);
  }

  private Duration dueTime(Waiting sync) {
    Backoff backoff = backoffs.get(sync.target());
    return backoff == null || sync.extras().getBoolean(SYNC_EXTRAS_IGNORE_BACKOFF)
        ? sync.due()
        : Collections.max(List.of(sync.due(), backoff.until()));
  }

  private boolean isFree(SyncAdapter adapter, Target target) {
    return !running.containsKey(target)
        && (adapter.type().allowParallelSyncs()
            || running.values().stream().noneMatch(it -> it.adapter().equals(adapter)));
  }

  private void finished(Waiting sync, SyncResult result) {
    Target target = sync.target();
    running.remove(target);
    long now = System.currentTimeMillis();
    SyncStatusInfo status =
        statuses.computeIfAbsent(target, _ -> new SyncStatusInfo(statuses.size()));
    status.totalStats.numSyncs++;
    Duration length = Duration.ZERO;
    if (result.hasError()) {
      status.totalStats.numFailures++;
      status.setLastFailure(0, now, result.toDebugString());
      Backoff last = backoffs.get(target);
      length =
          last == null || last.length().isZero()
              ? FIRST_RETRY
              : Collections.min(List.of(last.length().multipliedBy(2), LAST_RETRY));
      retry(sync, result);
    } else {
      status.setLastSuccess(0, now);
    }
    Duration asked =
        Duration.ofSeconds(Math.clamp(result.delayUntil - now / 1000, 0, Integer.MAX_VALUE));
    backoffs.put(
        target, new Backoff(length, loop.now().plus(Collections.max(List.of(length, asked)))));
    if (result.fullSyncRequested) {
      add(new Waiting(target, new Bundle(), loop.now()));
    }
    host.changed(ContentResolver.SYNC_OBSERVER_TYPE_ACTIVE);
    host.changed(ContentResolver.SYNC_OBSERVER_TYPE_STATUS);
    check();
  }

  /**
   * An upload that failed is tried again both ways. A hard error is not, unless it got somewhere.
   */
  private void retry(Waiting sync, SyncResult result) {
    var extras = new Bundle(sync.extras());
    extras.remove(SYNC_EXTRAS_IGNORE_BACKOFF);
    boolean upload = extras.getBoolean(SYNC_EXTRAS_UPLOAD) && !result.syncAlreadyInProgress;
    if (upload) {
      extras.remove(SYNC_EXTRAS_UPLOAD);
    }
    if (result.syncAlreadyInProgress
        || (!extras.getBoolean(SYNC_EXTRAS_DO_NOT_RETRY)
            && (upload
                || (!result.tooManyRetries
                    && (result.madeSomeProgress() || result.hasSoftError()))))) {
      add(new Waiting(sync.target(), extras, loop.now()));
    }
  }

  boolean isPending(Target target) {
    return waiting.stream().anyMatch(it -> it.target().equals(target));
  }

  boolean isActive(Target target) {
    return running.containsKey(target);
  }

  List<SyncInfo> current() {
    return running.entrySet().stream()
        .map(
            it ->
                new SyncInfo(
                    0, it.getKey().account(), it.getKey().authority(), it.getValue().since()))
        .toList();
  }

  @Nullable SyncStatusInfo status(Target target) {
    SyncStatusInfo status = statuses.get(target);
    return status == null ? null : new SyncStatusInfo(status);
  }
}

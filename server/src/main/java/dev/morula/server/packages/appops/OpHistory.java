package dev.morula.server.packages.appops;

import android.app.AppOpsManager;
import android.content.Context;
import android.os.IBinder;
import android.os.RemoteCallbackList;
import android.os.RemoteException;
import android.util.TimeUtils;
import com.android.internal.annotations.GuardedBy;
import com.android.internal.app.IAppOpsActiveCallback;
import dev.morula.server.core.Callbacks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** When each package last used each op, since the boot. Thread-safe. */
final class OpHistory {
  static final long NEVER = -1;

  record Key(int uid, String packageName, int op) {}

  /** Times are the wall clock's, in milliseconds. */
  record Use(long accessTime, long rejectTime, long duration, int accesses, int running) {}

  private static final Use UNUSED = new Use(NEVER, NEVER, NEVER, 0, 0);

  private final LongSupplier clock;

  @GuardedBy("this")
  private final Map<Key, Use> uses = new HashMap<>();

  /** The ops that each client has started and not finished. They end with it. */
  @GuardedBy("this")
  private final Map<IBinder, List<Key>> started = new HashMap<>();

  private final RemoteCallbackList<IAppOpsActiveCallback> watchers = new RemoteCallbackList<>();

  OpHistory(LongSupplier clock) {
    this.clock = clock;
  }

  synchronized Use of(Key key) {
    return uses.getOrDefault(key, UNUSED);
  }

  synchronized void note(Key key, boolean allowed) {
    Use use = of(key);
    long now = clock.getAsLong();
    uses.put(
        key,
        allowed
            ? new Use(
                use.running() > 0 ? use.accessTime() : now,
                use.rejectTime(),
                NEVER,
                use.accesses() + 1,
                use.running())
            : new Use(use.accessTime(), now, use.duration(), use.accesses(), use.running()));
  }

  synchronized void start(IBinder client, Key key) {
    if (!started.containsKey(client)) {
      try {
        client.linkToDeath(() -> finishAll(client), 0);
      } catch (RemoteException alreadyDead) {
        return;
      }
    }
    started.computeIfAbsent(client, _ -> new ArrayList<>()).add(key);
    uses.computeIfPresent(
        key,
        (_, use) ->
            new Use(use.accessTime(), use.rejectTime(), NEVER, use.accesses(), use.running() + 1));
    if (of(key).running() == 1) {
      tell(key, true);
    }
  }

  synchronized void finish(IBinder client, Key key) {
    if (started.getOrDefault(client, new ArrayList<>()).remove(key)) {
      uses.computeIfPresent(
          key,
          (_, use) ->
              new Use(
                  use.accessTime(),
                  use.rejectTime(),
                  clock.getAsLong() - use.accessTime(),
                  use.accesses(),
                  use.running() - 1));
      if (of(key).running() == 0) {
        tell(key, false);
      }
    }
  }

  void watch(IAppOpsActiveCallback watcher, Predicate<Key> interest) {
    watchers.register(watcher, interest);
  }

  void unwatch(IAppOpsActiveCallback watcher) {
    watchers.unregister(watcher);
  }

  private void tell(Key key, boolean active) {
    watchers.<Predicate<Key>>broadcast(
        (watcher, interest) -> {
          if (interest.test(key)) {
            Callbacks.tell(
                watcher,
                it ->
                    it.opActiveChanged(
                        key.op(),
                        key.uid(),
                        key.packageName(),
                        null,
                        Context.DEVICE_ID_DEFAULT,
                        active,
                        0,
                        AppOpsManager.ATTRIBUTION_CHAIN_ID_NONE));
          }
        });
  }

  private synchronized void finishAll(IBinder client) {
    List.copyOf(started.getOrDefault(client, List.of())).forEach(key -> finish(client, key));
    started.remove(client);
  }

  synchronized SortedSet<Integer> opsOf(int uid, String packageName) {
    return uses.keySet().stream()
        .filter(key -> key.uid() == uid && key.packageName().equals(packageName))
        .map(Key::op)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  synchronized void forget(int uid, String packageName) {
    opsOf(uid, packageName).forEach(op -> uses.remove(new Key(uid, packageName, op)));
  }

  String describe(Key key) {
    Use use = of(key);
    return ago("time", use.accessTime())
        + ago("rejectTime", use.rejectTime())
        + (use.running() > 0
            ? " (running)"
            : use.duration() == NEVER
                ? ""
                : "; duration=" + TimeUtils.formatDuration(use.duration()));
  }

  private String ago(String label, long time) {
    return time == NEVER
        ? ""
        : "; " + label + "=" + TimeUtils.formatDuration(clock.getAsLong() - time) + " ago";
  }
}

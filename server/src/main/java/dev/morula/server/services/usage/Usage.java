package dev.morula.server.services.usage;

import android.app.usage.UsageEvents;
import android.app.usage.UsageStats;
import android.app.usage.UsageStatsManager;
import android.content.ComponentName;
import com.android.internal.annotations.GuardedBy;
import dev.morula.runtime.sys.DeviceClock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** What has been used. A local service, safe on any thread. */
public final class Usage {
  private static final int KEPT = 5000;

  @GuardedBy("this")
  private final Deque<UsageEvents.Event> events = new ArrayDeque<>();

  private final Map<String, Integer> buckets = new ConcurrentHashMap<>();

  Usage() {}

  /** The type is one of {@code UsageEvents.Event.ACTIVITY_*}, or {@code NONE}. */
  public synchronized void report(ComponentName activity, int instance, int type) {
    if (type == UsageEvents.Event.NONE) {
      return;
    }
    var event = new UsageEvents.Event(type, DeviceClock.currentTimeMillis());
    event.mPackage = activity.getPackageName();
    event.mClass = activity.getClassName();
    event.mInstanceId = instance;
    if (events.size() == KEPT) {
      events.removeFirst();
    }
    events.add(event);
    if (type == UsageEvents.Event.ACTIVITY_RESUMED) {
      buckets.remove(event.mPackage);
    }
  }

  public int bucketOf(String packageName) {
    return buckets.getOrDefault(packageName, UsageStatsManager.STANDBY_BUCKET_ACTIVE);
  }

  public void setBucket(String packageName, int bucket) {
    buckets.put(packageName, bucket);
  }

  synchronized List<UsageEvents.Event> between(long begin, long end) {
    return events.stream().filter(it -> it.mTimeStamp >= begin && it.mTimeStamp < end).toList();
  }

  List<UsageStats> totals(long begin, long end) {
    Map<String, UsageStats> totals = new TreeMap<>();
    for (UsageEvents.Event event : between(begin, end)) {
      UsageStats stats =
          totals.computeIfAbsent(
              event.mPackage,
              name -> {
                var fresh = new UsageStats();
                fresh.mPackageName = name;
                fresh.mBeginTimeStamp = event.mTimeStamp;
                return fresh;
              });
      stats.update(event.mClass, event.mTimeStamp, event.mEventType, event.mInstanceId);
    }
    return List.copyOf(totals.values());
  }
}

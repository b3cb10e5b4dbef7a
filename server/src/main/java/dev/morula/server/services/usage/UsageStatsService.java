package dev.morula.server.services.usage;

import android.Manifest;
import android.app.AppOpsManager;
import android.app.usage.IUsageStatsManager;
import android.app.usage.UsageEvents;
import android.app.usage.UsageEventsQuery;
import android.app.usage.UsageStats;
import android.app.usage.UsageStatsManager;
import android.content.Context;
import android.content.pm.ParceledListSlice;
import android.text.format.DateUtils;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Caller;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.appops.AppOps;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.windows.atm.ActivityTaskManagerService;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Publishes {@code usagestats}. */
public final class UsageStatsService extends SystemService {
  private final Usage usage = new Usage();

  public UsageStatsService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    ActivityTaskManagerService tasks = getLocalService(ActivityTaskManagerService.class);
    publishLocalService(Usage.class, usage);
    system.loop().run(() -> tasks.addUsageListener(usage::report));
    publishBinderService(
        Context.USAGE_STATS_SERVICE,
        new UsageFacade(
            usage, getLocalService(AppOps.class), getLocalService(PackageRegistry.class)));
    publishShellCommand("activity set-standby-bucket", this::setBucket);
    publishShellCommand(
        "activity get-standby-bucket",
        line -> {
          line.getNextArg();
          line.getOutPrintWriter().println(usage.bucketOf(line.getNextArgRequired()));
          return 0;
        });
    publishDump("usagestats", (out, _) -> dump(out));
  }

  private int setBucket(CommandLine line) {
    line.getNextArg();
    String packageName = line.getNextArgRequired();
    String name = line.getNextArgRequired();
    int bucket =
        switch (name) {
          case "active", "10" -> UsageStatsManager.STANDBY_BUCKET_ACTIVE;
          case "working_set", "20" -> UsageStatsManager.STANDBY_BUCKET_WORKING_SET;
          case "frequent", "30" -> UsageStatsManager.STANDBY_BUCKET_FREQUENT;
          case "rare", "40" -> UsageStatsManager.STANDBY_BUCKET_RARE;
          case "restricted", "45" -> UsageStatsManager.STANDBY_BUCKET_RESTRICTED;
          default -> throw new IllegalArgumentException("Unknown bucket: " + name);
        };
    if (bucket != UsageStatsManager.STANDBY_BUCKET_ACTIVE) {
      Unsupported.report("a standby bucket's limits on jobs and alarms");
    }
    usage.setBucket(packageName, bucket);
    return 0;
  }

  private void dump(PrintWriter out) {
    out.println("events");
    for (UsageEvents.Event event : usage.between(0, Long.MAX_VALUE)) {
      String type =
          switch (event.mEventType) {
            case UsageEvents.Event.ACTIVITY_RESUMED -> "RESUMED";
            case UsageEvents.Event.ACTIVITY_PAUSED -> "PAUSED";
            default -> "STOPPED";
          };
      out.printf(
          "  time=\"%tF %<tT\" type=ACTIVITY_%s package=%s class=%s%n",
          event.mTimeStamp, type, event.mPackage, event.mClass);
    }
    out.println("packages");
    for (UsageStats stats : usage.totals(0, Long.MAX_VALUE)) {
      out.printf(
          "  package=%s totalTimeUsed=\"%s\" bucket=%d%n",
          stats.mPackageName,
          DateUtils.formatElapsedTime(stats.mTotalTimeInForeground / 1000),
          usage.bucketOf(stats.mPackageName));
    }
  }

  @Facade
  @Ignores(
      reason = "Nothing predicts from use",
      methods = {
        "reportChooserSelection",
        "reportUserInteraction",
        "reportUserInteractionWithBundle"
      })
  @SuppressWarnings("rawtypes")
  @Empty(
      reason = "Only activities are recorded, not the screen or configurations",
      methods = {"queryConfigurationStats", "queryEventStats"})
  static final class UsageFacade extends IUsageStatsManager.Default {
    private final Usage usage;
    private final AppOps appOps;
    private final PackageRegistry registry;

    UsageFacade(Usage usage, AppOps appOps, PackageRegistry registry) {
      this.usage = usage;
      this.appOps = appOps;
      this.registry = registry;
    }

    @Override
    public ParceledListSlice queryUsageStats(
        int interval, long begin, long end, String caller, int userId) {
      return new ParceledListSlice<>(
          maySeeAll() ? usage.totals(begin, end) : List.<UsageStats>of());
    }

    @Override
    public UsageEvents queryEvents(long begin, long end, String caller) {
      return pack(maySeeAll() ? usage.between(begin, end) : List.of());
    }

    @Override
    public UsageEvents queryEventsForPackage(long begin, long end, String caller) {
      registry.snapshot().enforceOwner(Caller.current().uid(), caller);
      return pack(
          usage.between(begin, end).stream().filter(it -> it.mPackage.equals(caller)).toList());
    }

    @Override
    public int getAppStandbyBucket(String packageName, String caller, int userId) {
      return usage.bucketOf(packageName);
    }

    @Override
    public void setAppStandbyBucket(String packageName, int bucket, int userId) {
      registry
          .snapshot()
          .permissions()
          .enforce(
              Manifest.permission.CHANGE_APP_IDLE_STATE, Caller.current(), "setAppStandbyBucket");
      usage.setBucket(packageName, bucket);
    }

    @Override
    public boolean isAppInactive(String packageName, int userId, String caller) {
      return usage.bucketOf(packageName) >= UsageStatsManager.STANDBY_BUCKET_RARE;
    }

    @Override
    public UsageEvents queryEventsWithFilter(UsageEventsQuery query, String caller) {
      int[] types = query.getEventTypes();
      return pack(
          usage.between(query.getBeginTimeMillis(), query.getEndTimeMillis()).stream()
              .filter(
                  it ->
                      types.length == 0
                          || IntStream.of(types).anyMatch(type -> type == it.mEventType))
              .filter(
                  it ->
                      query.getPackageNames().isEmpty()
                          || query.getPackageNames().contains(it.mPackage))
              .limit(maySeeAll() ? Long.MAX_VALUE : 0)
              .toList());
    }

    private boolean maySeeAll() {
      return appOps.allows(AppOpsManager.OP_GET_USAGE_STATS, Caller.current().uid());
    }

    private static UsageEvents pack(List<UsageEvents.Event> events) {
      return new UsageEvents(
          new ArrayList<>(events),
          events.stream()
              .flatMap(it -> Stream.of(it.mPackage, it.mClass))
              .distinct()
              .sorted()
              .toArray(String[]::new));
    }
  }
}

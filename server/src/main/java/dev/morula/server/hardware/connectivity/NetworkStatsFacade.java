package dev.morula.server.hardware.connectivity;

import android.net.DataUsageRequest;
import android.net.INetworkStatsService;
import android.net.INetworkStatsSession;
import android.net.NetworkStats;
import android.net.NetworkStatsHistory;
import android.net.NetworkTemplate;
import android.net.connectivity.android.net.netstats.IUsageCallback;
import android.net.connectivity.android.net.netstats.TrafficStatsRateLimitCacheConfig;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Unsupported;
import java.time.Duration;

/**
 * The {@code netstats} service. Wi-Fi and mobile data carry nothing, since all goes over Ethernet.
 */
@Facade
@Ignores(
    reason = "Traffic is not counted, which TrafficStats reports as UNSUPPORTED",
    methods = {
      "getUidStats",
      "getIfaceStats",
      "getTotalStats",
      "incrementOperationCount",
      "unregisterUsageRequest"
    })
@Empty(reason = "There is no mobile network", methods = "getMobileIfaces")
final class NetworkStatsFacade extends INetworkStatsService.Default {
  @Override
  public INetworkStatsSession openSessionForUsageStats(int flags, String caller) {
    return new SessionFacade();
  }

  @Override
  public DataUsageRequest registerUsageCallback(
      String caller, DataUsageRequest request, IUsageCallback callback) {
    return new DataUsageRequest(1, request.template, request.thresholdInBytes);
  }

  @Override
  public TrafficStatsRateLimitCacheConfig getRateLimitCacheConfig() {
    return new TrafficStatsRateLimitCacheConfig.Builder().setIsCacheEnabled(false).build();
  }

  @Facade
  @Empty(reason = "No uid has used Wi-Fi or mobile data", methods = "getRelevantUids")
  @Ignores(reason = "A session holds nothing", methods = "close")
  static final class SessionFacade extends INetworkStatsSession.Default {
    @Override
    public NetworkStats getDeviceSummaryForNetwork(NetworkTemplate template, long start, long end) {
      return getSummaryForAllUid(template, start, end, false);
    }

    @Override
    public NetworkStats getSummaryForAllUid(
        NetworkTemplate template, long start, long end, boolean tags) {
      countIfEthernet(template);
      return new NetworkStats(end - start, 0);
    }

    @Override
    public NetworkStatsHistory getHistoryIntervalForUid(
        NetworkTemplate template, int uid, int set, int tag, int fields, long start, long end) {
      countIfEthernet(template);
      return new NetworkStatsHistory(Duration.ofHours(2).toMillis(), 0);
    }

    private static void countIfEthernet(NetworkTemplate template) {
      if (template.getMatchRule() == NetworkTemplate.MATCH_ETHERNET) {
        Unsupported.report("counting the traffic of the host's network");
      }
    }
  }
}

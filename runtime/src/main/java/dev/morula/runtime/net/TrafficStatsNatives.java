package dev.morula.runtime.net;

import android.net.TrafficStats;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

/** Traffic is not counted, and Android has a value that says so. */
@Serves(TrafficStats.class)
@Ignores(reason = "There is no service to find", methods = "init")
@Ignores(
    reason = "A tag only sorts the counts",
    methods = {"native_tagSocketFd", "native_untagSocketFd"})
public final class TrafficStatsNatives {
  private TrafficStatsNatives() {}

  public static long getTotalRxBytes() {
    return TrafficStats.UNSUPPORTED;
  }

  public static long getTotalTxBytes() {
    return TrafficStats.UNSUPPORTED;
  }

  public static long getMobileRxBytes() {
    return TrafficStats.UNSUPPORTED;
  }

  public static long getMobileTxBytes() {
    return TrafficStats.UNSUPPORTED;
  }

  public static long getUidRxBytes(int uid) {
    return TrafficStats.UNSUPPORTED;
  }

  public static long getUidTxBytes(int uid) {
    return TrafficStats.UNSUPPORTED;
  }

  public static long getTotalRxPackets() {
    return TrafficStats.UNSUPPORTED;
  }

  public static long getTotalTxPackets() {
    return TrafficStats.UNSUPPORTED;
  }

  public static long getUidRxPackets(int uid) {
    return TrafficStats.UNSUPPORTED;
  }

  public static long getUidTxPackets(int uid) {
    return TrafficStats.UNSUPPORTED;
  }

  public static long getMobileRxPackets() {
    return TrafficStats.UNSUPPORTED;
  }

  public static long getMobileTxPackets() {
    return TrafficStats.UNSUPPORTED;
  }

  public static long getRxBytes(String iface) {
    return TrafficStats.UNSUPPORTED;
  }

  public static long getTxBytes(String iface) {
    return TrafficStats.UNSUPPORTED;
  }

  public static long getRxPackets(String iface) {
    return TrafficStats.UNSUPPORTED;
  }

  public static long getTxPackets(String iface) {
    return TrafficStats.UNSUPPORTED;
  }
}

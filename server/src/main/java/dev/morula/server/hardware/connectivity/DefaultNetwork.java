package dev.morula.server.hardware.connectivity;

import android.net.ConnectivityManager;
import android.net.LinkProperties;
import android.net.Network;
import android.net.NetworkCapabilities;
import android.net.NetworkInfo;
import android.net.NetworkRequest;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one network. A local service; it changes on the loop. */
public final class DefaultNetwork {
  /** AOSP's {@code NetIdManager.MIN_NET_ID}. */
  private static final int FIRST_ID = 100;

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private int lastId = FIRST_ID;
  private volatile @Nullable Network current = new Network(FIRST_ID);

  DefaultNetwork() {}

  public @Nullable Network current() {
    return current;
  }

  /** The network, if there is one and it is what the request asks for. */
  public @Nullable Network satisfying(NetworkRequest request) {
    return request.canBeSatisfiedBy(capabilities()) ? current : null;
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  void setConnected(boolean connected) {
    if (connected != (current != null)) {
      current = connected ? new Network(++lastId) : null;
      listeners.forEach(Runnable::run);
    }
  }

  static NetworkCapabilities capabilities() {
    var all =
        new NetworkCapabilities.Builder().addTransportType(NetworkCapabilities.TRANSPORT_ETHERNET);
    IntStream.of(
            NetworkCapabilities.NET_CAPABILITY_INTERNET,
            NetworkCapabilities.NET_CAPABILITY_VALIDATED,
            NetworkCapabilities.NET_CAPABILITY_FOREGROUND,
            NetworkCapabilities.NET_CAPABILITY_NOT_METERED,
            NetworkCapabilities.NET_CAPABILITY_NOT_ROAMING,
            NetworkCapabilities.NET_CAPABILITY_NOT_CONGESTED,
            NetworkCapabilities.NET_CAPABILITY_NOT_SUSPENDED,
            NetworkCapabilities.NET_CAPABILITY_NOT_VCN_MANAGED)
        .forEach(all::addCapability);
    return all.build();
  }

  static LinkProperties linkProperties() {
    var link = new LinkProperties();
    link.setInterfaceName("eth0");
    return link;
  }

  @SuppressWarnings("deprecation")
  NetworkInfo info() {
    var info = new NetworkInfo(ConnectivityManager.TYPE_ETHERNET, 0, "ETHERNET", "");
    info.setIsAvailable(true);
    info.setDetailedState(
        current != null
            ? NetworkInfo.DetailedState.CONNECTED
            : NetworkInfo.DetailedState.DISCONNECTED,
        null,
        null);
    return info;
  }
}

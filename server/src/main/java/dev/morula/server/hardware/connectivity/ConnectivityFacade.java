package dev.morula.server.hardware.connectivity;

import android.Manifest;
import android.app.PendingIntent;
import android.net.ConnectivityManager;
import android.net.IConnectivityManager;
import android.net.LinkProperties;
import android.net.Network;
import android.net.NetworkCapabilities;
import android.net.NetworkInfo;
import android.net.NetworkRequest;
import android.net.SocketKeepalive;
import android.net.connectivity.android.net.ISocketKeepaliveCallback;
import android.os.IBinder;
import android.os.Messenger;
import android.os.ParcelFileDescriptor;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.state.PackageRegistry;
import java.time.Duration;
import java.util.stream.Stream;
import libcore.io.IoUtils;
import org.jspecify.annotations.Nullable;

/** The {@code connectivity} service. */
@Facade
@Ignores(
    reason = "The host's network is neither probed nor measured",
    methods = {"reportNetworkConnectivity", "reportInetCondition", "requestBandwidthUpdate"})
@Ignores(
    reason = "No proxy is set",
    methods = {"getProxyForNetwork", "getGlobalProxy"})
@Ignores(
    reason = "None of the optional features is on",
    methods = "getEnabledConnectivityManagerFeatures")
@SuppressWarnings("deprecation")
@Ignores(
    reason = "There is one network, which needs no route and has no watchlist",
    methods = {
      "requestRouteToHostAddress",
      "getRestoreDefaultNetworkDelay",
      "getNetworkWatchlistConfigHash"
    })
@Ignores(
    reason = "Only a carrier or a VPN is told of diagnostics, and Ethernet never idles",
    methods = {
      "registerConnectivityDiagnosticsCallback",
      "unregisterConnectivityDiagnosticsCallback",
      "registerNetworkActivityListener",
      "unregisterNetworkActivityListener"
    })
@Ignores(reason = "No keepalive ever starts", methods = "stopKeepalive")
@Refuses(
    reason = "This needs android.permission.NETWORK_STACK",
    unless = Manifest.permission.NETWORK_STACK,
    methods = "getConnectionOwnerUid")
final class ConnectivityFacade extends IConnectivityManager.Default {
  private final Loop loop;
  private final DefaultNetwork network;
  private final NetworkRequests requests;
  private final PackageRegistry registry;

  ConnectivityFacade(
      Loop loop, DefaultNetwork network, NetworkRequests requests, PackageRegistry registry) {
    this.loop = loop;
    this.network = network;
    this.requests = requests;
    this.registry = registry;
  }

  @Override
  public @Nullable Network getActiveNetwork() {
    enforceAccess();
    return network.current();
  }

  @Override
  public Network[] getAllNetworks() {
    return Stream.ofNullable(getActiveNetwork()).toArray(Network[]::new);
  }

  @Override
  public @Nullable NetworkInfo getActiveNetworkInfo() {
    return getActiveNetwork() == null ? null : network.info();
  }

  @Override
  public @Nullable NetworkInfo getNetworkInfo(int type) {
    return isNetworkSupported(type) ? network.info() : null;
  }

  @Override
  public @Nullable NetworkInfo getNetworkInfoForUid(
      @Nullable Network which, int uid, boolean ignoreBlocked) {
    return isActive(which) ? network.info() : null;
  }

  @Override
  public NetworkInfo[] getAllNetworkInfo() {
    enforceAccess();
    return new NetworkInfo[] {network.info()};
  }

  @Override
  public boolean isNetworkSupported(int type) {
    enforceAccess();
    return type == ConnectivityManager.TYPE_ETHERNET;
  }

  @Override
  public @Nullable NetworkCapabilities getNetworkCapabilities(
      @Nullable Network which, String packageName, @Nullable String tag) {
    return isActive(which) ? DefaultNetwork.capabilities() : null;
  }

  @Override
  public @Nullable LinkProperties getLinkProperties(@Nullable Network which) {
    return isActive(which) ? DefaultNetwork.linkProperties() : null;
  }

  /** With no network, Android assumes the worst. */
  @Override
  public boolean isActiveNetworkMetered() {
    return getActiveNetwork() == null;
  }

  @Override
  public boolean isDefaultNetworkActive() {
    return network.current() != null;
  }

  @Override
  public int getRestrictBackgroundStatusByCaller() {
    return ConnectivityManager.RESTRICT_BACKGROUND_STATUS_DISABLED;
  }

  @Override
  public NetworkRequest requestNetwork(
      int asUid,
      @Nullable NetworkCapabilities wanted,
      int type,
      Messenger messenger,
      int timeoutMillis,
      IBinder binder,
      int legacyType,
      int flags,
      String packageName,
      @Nullable String tag,
      int methods) {
    // Only a request to follow the default network names no capabilities.
    if (wanted == null) {
      enforceAccess();
      return add(new NetworkCapabilities(), NetworkRequest.Type.TRACK_DEFAULT, messenger, 0);
    }
    enforce(Manifest.permission.CHANGE_NETWORK_STATE);
    return add(wanted, NetworkRequest.Type.REQUEST, messenger, timeoutMillis);
  }

  @Override
  public NetworkRequest listenForNetwork(
      NetworkCapabilities wanted,
      Messenger messenger,
      IBinder binder,
      int flags,
      String packageName,
      @Nullable String tag,
      int methods) {
    enforceAccess();
    return add(wanted, NetworkRequest.Type.LISTEN, messenger, 0);
  }

  @Override
  public void releaseNetworkRequest(NetworkRequest request) {
    int uid = Caller.current().uid();
    loop.run(() -> requests.release(request, uid));
  }

  @Override
  public NetworkRequest pendingRequestForNetwork(
      NetworkCapabilities wanted, PendingIntent intent, String packageName, @Nullable String tag) {
    enforce(Manifest.permission.CHANGE_NETWORK_STATE);
    return loop.call(() -> requests.add(wanted, NetworkRequest.Type.REQUEST, intent));
  }

  @Override
  public void pendingListenForNetwork(
      NetworkCapabilities wanted, PendingIntent intent, String packageName, @Nullable String tag) {
    enforceAccess();
    loop.run(() -> requests.add(wanted, NetworkRequest.Type.LISTEN, intent));
  }

  @Override
  public void releasePendingNetworkRequest(PendingIntent intent) {
    loop.run(() -> requests.release(intent));
  }

  @Override
  public int getMultipathPreference(@Nullable Network which) {
    return ConnectivityManager.MULTIPATH_PREFERENCE_UNMETERED;
  }

  @Override
  public void startTcpKeepalive(
      Network which, ParcelFileDescriptor socket, int seconds, ISocketKeepaliveCallback callback) {
    IoUtils.closeQuietly(socket);
    Callbacks.tell(callback, app -> app.onError(SocketKeepalive.ERROR_UNSUPPORTED));
  }

  private NetworkRequest add(
      NetworkCapabilities wanted,
      NetworkRequest.Type type,
      Messenger messenger,
      int timeoutMillis) {
    int uid = Caller.current().uid();
    return loop.call(
        () -> requests.add(wanted, type, uid, messenger, Duration.ofMillis(timeoutMillis)));
  }

  private boolean isActive(@Nullable Network which) {
    Network active = getActiveNetwork();
    return active != null && active.equals(which);
  }

  private void enforceAccess() {
    enforce(Manifest.permission.ACCESS_NETWORK_STATE);
  }

  private void enforce(String permission) {
    registry.snapshot().permissions().enforce(permission, Caller.current(), "ConnectivityService");
  }
}

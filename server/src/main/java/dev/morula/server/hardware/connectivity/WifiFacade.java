package dev.morula.server.hardware.connectivity;

import android.Manifest;
import android.content.pm.ApplicationInfo;
import android.net.DhcpInfo;
import android.net.wifi.IBooleanListener;
import android.net.wifi.IIntegerListener;
import android.net.wifi.IListListener;
import android.net.wifi.ILocalOnlyHotspotCallback;
import android.net.wifi.IScanResultsCallback;
import android.net.wifi.ISuggestionUserApprovalStatusListener;
import android.net.wifi.IWifiManager;
import android.net.wifi.IWifiStateChangedListener;
import android.net.wifi.SoftApConfiguration;
import android.net.wifi.SupplicantState;
import android.net.wifi.WifiConfiguration;
import android.net.wifi.WifiInfo;
import android.net.wifi.WifiManager;
import android.net.wifi.WifiNetworkSuggestion;
import android.os.Build;
import android.os.Bundle;
import com.android.wifi.x.com.android.modules.utils.ParceledListSlice;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The {@code wifi} service. */
@Facade
@Ignores(
    reason = "The radio has no optional feature, and finds nothing",
    methods = {
      "isFeatureSupported",
      "is5GHzBandSupported",
      "isScanAlwaysAvailable",
      "getVerboseLoggingLevel"
    })
@Ignores(
    reason = "The radio never sleeps, and filters nothing",
    methods = {
      "acquireWifiLock",
      "releaseWifiLock",
      "updateWifiLockWorkSource",
      "acquireMulticastLock",
      "releaseMulticastLock"
    })
@SuppressWarnings({"rawtypes", "deprecation"})
@Ignores(
    reason = "The radio has no optional feature",
    methods = {
      "is6GHzBandSupported",
      "is60GHzBandSupported",
      "isWifiStandardSupported",
      "isWifiPasspointEnabled",
      "isPnoSupported",
      "isAutoWakeupEnabled",
      "isScanThrottleEnabled",
      "isCarrierNetworkOffloadEnabled",
      "getStaConcurrencyForMultiInternetMode",
      "validateSoftApConfiguration",
      "enableTdls",
      "enableTdlsWithMacAddress",
      "stopLocalOnlyHotspot",
      "flushPasspointAnqpCache"
    })
@Ignores(
    reason = "Since Android 10 these fail for apps, which suggest networks instead",
    methods = {
      "addOrUpdatePasspointConfiguration",
      "removePasspointConfiguration",
      "removeNetwork",
      "enableNetwork",
      "disableNetwork",
      "disconnect",
      "reconnect",
      "reassociate"
    })
@Ignores(
    reason = "No network is ever joined, and the radio never restarts",
    methods = {
      "registerSuggestionConnectionStatusListener",
      "unregisterSuggestionConnectionStatusListener",
      "addLocalOnlyConnectionStatusListener",
      "removeLocalOnlyConnectionStatusListener",
      "registerSubsystemRestartCallback",
      "unregisterSubsystemRestartCallback",
      "removeSuggestionUserApprovalStatusListener",
      "disallowCurrentSuggestedNetwork"
    })
@Empty(
    reason = "The radio finds nothing",
    methods = {"getPasspointConfigurations", "getUsableChannels"})
@Refuses(
    reason = "This needs android.permission.NETWORK_SETTINGS",
    unless = Manifest.permission.NETWORK_SETTINGS,
    methods = {
      "addOrUpdateNetworkPrivileged",
      "removeNonCallerConfiguredNetworks",
      "allowAutojoinGlobal",
      "queryAutojoinGlobal",
      "setSendDhcpHostnameRestriction",
      "querySendDhcpHostnameRestriction",
      "setPerSsidRoamingMode",
      "removePerSsidRoamingMode",
      "getPerSsidRoamingModes",
      "reportCreateInterfaceImpact"
    })
final class WifiFacade extends IWifiManager.Default {
  private final WifiService wifi;
  private final Callbacks<IScanResultsCallback> scanListeners = new Callbacks<>();
  private final Map<Integer, Set<WifiNetworkSuggestion>> suggestions = new ConcurrentHashMap<>();

  WifiFacade(WifiService wifi) {
    this.wifi = wifi;
  }

  @Override
  public int getWifiEnabledState() {
    enforce(Manifest.permission.ACCESS_WIFI_STATE);
    return wifi.state();
  }

  /** Since Android 10, only an app that targets an older one may. */
  @Override
  public boolean setWifiEnabled(String packageName, boolean on) {
    enforce(Manifest.permission.CHANGE_WIFI_STATE);
    ApplicationInfo app = wifi.packages().applicationInfo(packageName, 0);
    boolean allowed =
        app == null || app.isSystemApp() || app.targetSdkVersion < Build.VERSION_CODES.Q;
    if (allowed) {
      wifi.setEnabled(on);
    }
    return allowed;
  }

  @Override
  public WifiInfo getConnectionInfo(String packageName, @Nullable String tag) {
    enforce(Manifest.permission.ACCESS_WIFI_STATE);
    var info = new WifiInfo();
    info.setSupplicantState(SupplicantState.DISCONNECTED);
    return info;
  }

  @Override
  public DhcpInfo getDhcpInfo(String packageName) {
    return new DhcpInfo();
  }

  @Override
  public int calculateSignalLevel(int rssi) {
    return WifiManager.calculateSignalLevel(rssi, WifiManager.RSSI_LEVELS);
  }

  @Override
  public int getWifiApEnabledState() {
    return WifiManager.WIFI_AP_STATE_DISABLED;
  }

  @Override
  public ParceledListSlice getScanResults(String packageName, @Nullable String tag) {
    enforce(Manifest.permission.ACCESS_WIFI_STATE);
    return new ParceledListSlice<>(List.of());
  }

  @Override
  public ParceledListSlice getConfiguredNetworks(
      String packageName, @Nullable String tag, boolean ownOnly) {
    return getScanResults(packageName, tag);
  }

  @Override
  public boolean startScan(String packageName, @Nullable String tag) {
    enforce(Manifest.permission.CHANGE_WIFI_STATE);
    if (wifi.state() != WifiManager.WIFI_STATE_ENABLED) {
      return false;
    }
    scanListeners.tell(IScanResultsCallback::onScanResultsAvailable);
    wifi.announceScan();
    return true;
  }

  @Override
  public void registerScanResultsCallback(IScanResultsCallback callback) {
    scanListeners.add(callback);
  }

  @Override
  public void unregisterScanResultsCallback(IScanResultsCallback callback) {
    scanListeners.remove(callback);
  }

  @Override
  public void addWifiStateChangedListener(IWifiStateChangedListener listener) {
    wifi.stateListeners.add(listener);
    Callbacks.tell(listener, IWifiStateChangedListener::onWifiStateChanged);
  }

  @Override
  public void removeWifiStateChangedListener(IWifiStateChangedListener listener) {
    wifi.stateListeners.remove(listener);
  }

  @Override
  public int addNetworkSuggestions(
      ParceledListSlice<WifiNetworkSuggestion> added, String packageName, @Nullable String tag) {
    ownSuggestions().addAll(added.getList());
    return WifiManager.STATUS_NETWORK_SUGGESTIONS_SUCCESS;
  }

  /** An empty list stands for all. */
  @Override
  public int removeNetworkSuggestions(
      ParceledListSlice<WifiNetworkSuggestion> removed, String packageName, int action) {
    if (!ownSuggestions().containsAll(removed.getList())) {
      return WifiManager.STATUS_NETWORK_SUGGESTIONS_ERROR_REMOVE_INVALID;
    }
    ownSuggestions().removeIf(it -> removed.getList().isEmpty() || removed.getList().contains(it));
    return WifiManager.STATUS_NETWORK_SUGGESTIONS_SUCCESS;
  }

  @Override
  public ParceledListSlice<WifiNetworkSuggestion> getNetworkSuggestions(String packageName) {
    return new ParceledListSlice<>(List.copyOf(ownSuggestions()));
  }

  private Set<WifiNetworkSuggestion> ownSuggestions() {
    enforce(Manifest.permission.CHANGE_WIFI_STATE);
    return suggestions.computeIfAbsent(Caller.current().uid(), _ -> ConcurrentHashMap.newKeySet());
  }

  @Override
  public void addSuggestionUserApprovalStatusListener(
      ISuggestionUserApprovalStatusListener listener, String packageName) {
    Callbacks.tell(
        listener,
        app -> app.onUserApprovalStatusChange(WifiManager.STATUS_SUGGESTION_APPROVAL_UNKNOWN));
  }

  @Override
  public int addOrUpdateNetwork(WifiConfiguration network, String packageName, Bundle extras) {
    return WifiConfiguration.INVALID_NETWORK_ID;
  }

  @Override
  public boolean is24GHzBandSupported() {
    return true;
  }

  @Override
  public int getMaxNumberOfChannelsPerRequest() {
    return 1;
  }

  @Override
  public int startLocalOnlyHotspot(
      ILocalOnlyHotspotCallback callback,
      String packageName,
      @Nullable String tag,
      @Nullable SoftApConfiguration hotspot,
      Bundle extras,
      boolean fromSystemApi) {
    return WifiManager.LocalOnlyHotspotCallback.ERROR_INCOMPATIBLE_MODE;
  }

  @Override
  public void enableTdlsWithRemoteIpAddress(String address, boolean on, IBooleanListener listener) {
    Callbacks.tell(listener, app -> app.onResult(false));
  }

  @Override
  public void enableTdlsWithRemoteMacAddress(
      String address, boolean on, IBooleanListener listener) {
    Callbacks.tell(listener, app -> app.onResult(false));
  }

  @Override
  public void isTdlsOperationCurrentlyAvailable(IBooleanListener listener) {
    Callbacks.tell(listener, app -> app.onResult(false));
  }

  @Override
  public void getMaxSupportedConcurrentTdlsSessions(IIntegerListener listener) {
    Callbacks.tell(listener, app -> app.onResult(-1));
  }

  @Override
  public void getNumberOfEnabledTdlsSessions(IIntegerListener listener) {
    Callbacks.tell(listener, app -> app.onResult(0));
  }

  @Override
  public void getChannelData(IListListener listener, String packageName, Bundle extras) {
    Callbacks.tell(listener, app -> app.onResult(List.of()));
  }

  private void enforce(String permission) {
    wifi.packages().permissions().enforce(permission, Caller.current(), "WifiService");
  }
}

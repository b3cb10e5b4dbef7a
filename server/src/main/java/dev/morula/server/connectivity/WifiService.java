package dev.morula.server.connectivity;

import android.Manifest;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.net.DhcpInfo;
import android.net.wifi.IWifiManager;
import android.net.wifi.WifiInfo;
import android.net.wifi.WifiManager;
import android.os.Binder;
import android.os.Build;
import android.provider.Settings;
import com.android.wifi.x.com.android.modules.utils.ParceledListSlice;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.broadcast.Broadcast;
import dev.morula.server.broadcast.Broadcasts;
import dev.morula.server.core.Caller;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.pm.Packages;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Publishes {@code wifi}: a radio that can be switched, with no access point in reach. */
public final class WifiService extends SystemService {
  public WifiService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(Context.WIFI_SERVICE, new WifiFacade(this));
    publishDump("wifi", (out, _) -> out.println("Wi-Fi is " + describe()));
    publishShellCommand(
        "wifi",
        line -> {
          String command = line.getNextArgRequired();
          switch (command) {
            case "status" -> line.getOutPrintWriter().println("Wifi is " + describe());
            case "set-wifi-enabled" -> setEnabled(line.getNextArgRequired().equals("enabled"));
            default -> throw Unsupported.of("cmd wifi " + command);
          }
          return 0;
        });
  }

  private String describe() {
    return state() == WifiManager.WIFI_STATE_ENABLED ? "enabled" : "disabled";
  }

  int state() {
    int on =
        Binder.withCleanCallingIdentity(
            () ->
                Settings.Global.getInt(
                    system.context().getContentResolver(), Settings.Global.WIFI_ON, 1));
    return on != 0 ? WifiManager.WIFI_STATE_ENABLED : WifiManager.WIFI_STATE_DISABLED;
  }

  void setEnabled(boolean on) {
    Binder.withCleanCallingIdentity(
        () -> {
          Settings.Global.putInt(
              system.context().getContentResolver(), Settings.Global.WIFI_ON, on ? 1 : 0);
        });
    Intent changed =
        new Intent(WifiManager.WIFI_STATE_CHANGED_ACTION)
            .putExtra(WifiManager.EXTRA_WIFI_STATE, state());
    system
        .loop()
        .run(() -> getLocalService(Broadcasts.class).send(Broadcast.stickyFromSystem(changed)));
  }

  Packages packages() {
    return getLocalService(PackageRegistry.class).snapshot();
  }

  @Facade
  @Ignores(
      reason = "The radio has no optional feature, and finds nothing",
      methods = {
        "isFeatureSupported",
        "is5GHzBandSupported",
        "isScanAlwaysAvailable",
        "startScan",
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
  static final class WifiFacade extends IWifiManager.Default {
    private final WifiService wifi;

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
      info.setSupplicantState(android.net.wifi.SupplicantState.DISCONNECTED);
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

    private void enforce(String permission) {
      wifi.packages().permissions().enforce(permission, Caller.current(), "WifiService");
    }
  }
}

package dev.morula.server.hardware.connectivity;

import android.content.Context;
import android.content.Intent;
import android.net.wifi.IWifiStateChangedListener;
import android.net.wifi.WifiManager;
import android.os.Binder;
import android.provider.Settings;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;

/** Publishes {@code wifi}: a radio that can be switched, with no access point in reach. */
public final class WifiService extends SystemService {
  final Callbacks<IWifiStateChangedListener> stateListeners = new Callbacks<>();
  private final Broadcasts broadcasts;
  private final PackageRegistry registry;

  public WifiService(SystemContext system) {
    super(system);
    registry = getLocalService(PackageRegistry.class);
    broadcasts = getLocalService(Broadcasts.class);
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
    system.loop().run(() -> broadcasts.send(Broadcast.stickyFromSystem(changed)));
    stateListeners.tell(IWifiStateChangedListener::onWifiStateChanged);
  }

  void announceScan() {
    Intent done =
        new Intent(WifiManager.SCAN_RESULTS_AVAILABLE_ACTION)
            .putExtra(WifiManager.EXTRA_RESULTS_UPDATED, true);
    system.loop().post(() -> broadcasts.send(Broadcast.fromSystem(done)));
  }

  Packages packages() {
    return registry.snapshot();
  }
}

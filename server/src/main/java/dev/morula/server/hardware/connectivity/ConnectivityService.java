package dev.morula.server.hardware.connectivity;

import android.content.Context;
import android.content.Intent;
import android.database.ContentObserver;
import android.net.ConnectivityManager;
import android.net.INetworkStatsService;
import android.net.IVpnManager;
import android.net.nsd.INsdManager;
import android.os.Binder;
import android.provider.Settings;
import com.android.internal.annotations.GuardedBy;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.net.NetworkAccess;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.Loop;
import dev.morula.server.core.OnDemandBinder;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.Objects;

/** Publishes the {@code connectivity} service. */
public final class ConnectivityService extends SystemService {
  private final DefaultNetwork network = new DefaultNetwork();
  private final Broadcasts broadcasts;

  @GuardedBy("this")
  private boolean airplaneMode;

  public ConnectivityService(SystemContext system) {
    super(system);
    broadcasts = getLocalService(Broadcasts.class);
  }

  @Override
  public void onStart() {
    Loop loop = system.loop();
    var requests = new NetworkRequests(loop, network);
    boolean connected = !isSetOn();
    synchronized (this) {
      airplaneMode = !connected;
    }
    loop.run(
        () -> {
          network.setConnected(connected);
          announce();
        });
    NetworkAccess.setOffline(!connected);
    network.addListener(requests::networkChanged);
    network.addListener(this::announce);
    system
        .context()
        .getContentResolver()
        .registerContentObserver(
            Settings.Global.getUriFor(Settings.Global.AIRPLANE_MODE_ON),
            false,
            new ContentObserver(null) {
              @Override
              public void onChange(boolean selfChange) {
                followSetting();
              }
            });
    publishLocalService(DefaultNetwork.class, network);
    publishBinderService(
        Context.CONNECTIVITY_SERVICE,
        new ConnectivityFacade(loop, network, requests, getLocalService(PackageRegistry.class)));
    OnDemandBinder.publish(
        Context.NETWORK_STATS_SERVICE, INetworkStatsService.class, () -> new NetworkStatsFacade());
    OnDemandBinder.publish(Context.NSD_SERVICE, INsdManager.class, () -> new ServiceDiscovery());
    OnDemandBinder.publish(
        Context.VPN_MANAGEMENT_SERVICE, IVpnManager.class, () -> new VpnFacade());
    publishShellCommand("connectivity", this::airplaneMode);
    publishDump(
        "connectivity",
        (out, _) -> {
          out.println("Active default network: " + Objects.toString(network.current(), "none"));
          out.println("Network Requests:");
          loop.call(requests::describe).forEach(request -> out.println("  " + request));
        });
  }

  @SuppressWarnings("deprecation")
  private void announce() {
    var intent =
        new Intent(ConnectivityManager.CONNECTIVITY_ACTION)
            .addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY)
            .putExtra(ConnectivityManager.EXTRA_NETWORK_INFO, network.info())
            .putExtra(ConnectivityManager.EXTRA_NETWORK_TYPE, ConnectivityManager.TYPE_ETHERNET)
            .putExtra(ConnectivityManager.EXTRA_NO_CONNECTIVITY, network.current() == null);
    broadcasts.send(Broadcast.stickyFromSystem(intent));
  }

  private int airplaneMode(CommandLine line) {
    String command = line.getNextArgRequired();
    if (!command.equals("airplane-mode")) {
      throw Unsupported.of("cmd connectivity " + command);
    }
    switch (line.getNextArg()) {
      case null ->
          line.getOutPrintWriter().println(network.current() == null ? "enabled" : "disabled");
      case "enable" -> setAirplaneMode(true);
      case "disable" -> setAirplaneMode(false);
      default -> throw new IllegalArgumentException("usage: airplane-mode [enable|disable]");
    }
    return 0;
  }

  private void setAirplaneMode(boolean on) {
    Binder.withCleanCallingIdentity(
        () -> {
          Settings.Global.putInt(
              system.context().getContentResolver(), Settings.Global.AIRPLANE_MODE_ON, on ? 1 : 0);
        });
    followSetting();
  }

  private boolean isSetOn() {
    return Settings.Global.getInt(
            system.context().getContentResolver(), Settings.Global.AIRPLANE_MODE_ON, 0)
        != 0;
  }

  /** The setting is the switch, whoever writes it. */
  private synchronized void followSetting() {
    boolean on = Binder.withCleanCallingIdentity(this::isSetOn);
    if (on == airplaneMode) {
      return;
    }
    airplaneMode = on;
    Binder.withCleanCallingIdentity(() -> NetworkAccess.setOffline(on));
    Intent changed = new Intent(Intent.ACTION_AIRPLANE_MODE_CHANGED).putExtra("state", on);
    system
        .loop()
        .run(
            () -> {
              broadcasts.send(Broadcast.fromSystem(changed));
              network.setConnected(!on);
            });
  }
}

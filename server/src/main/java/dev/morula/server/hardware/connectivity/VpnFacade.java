package dev.morula.server.hardware.connectivity;

import android.net.IVpnManager;
import android.os.ParcelFileDescriptor;
import com.android.internal.net.VpnConfig;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.runtime.link.Unsupported;
import org.jspecify.annotations.Nullable;

/** The {@code vpn_management} service, as it answers an app that has not been allowed a VPN. */
@Facade
@Ignores(
    reason = "No VPN runs",
    methods = {
      "setUnderlyingNetworksForVpn",
      "deleteVpnProfile",
      "stopVpnProfile",
      "getProvisionedVpnProfileState",
      "isCallerCurrentAlwaysOnVpnApp",
      "isCallerCurrentAlwaysOnVpnLockdownApp"
    })
@Refuses(
    reason = "Kernel support for IPsec tunnels is missing",
    with = UnsupportedOperationException.class,
    methods = {"provisionVpnProfile", "startVpnProfile"})
final class VpnFacade extends IVpnManager.Default {
  @Override
  public boolean prepareVpn(@Nullable String before, @Nullable String after, int userId) {
    Unsupported.report("a VPN");
    return false;
  }

  @Override
  public @Nullable ParcelFileDescriptor establishVpn(VpnConfig config) {
    Unsupported.report("a VPN");
    return null;
  }
}

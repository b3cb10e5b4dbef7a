package dev.morula.runtime.jdk;

import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.net.NetworkAccess;
import java.net.InetAddress;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;

@Serves(InetAddress.class)
@ServesApps(InetAddress.class)
public final class InetAddressCalls {
  private InetAddressCalls() {}

  /** It follows a change of network, and the host's does not change. */
  public static void clearDnsCache() {}

  public static InetAddress parseNumericAddress(String literal) {
    return InetAddress.ofLiteral(literal);
  }

  public static InetAddress[] getAllByName(@Nullable String host) throws UnknownHostException {
    NetworkAccess.checkLookup(host);
    return InetAddress.getAllByName(host);
  }

  public static InetAddress getByName(@Nullable String host) throws UnknownHostException {
    return getAllByName(host)[0];
  }

  /** Every network is the host's. */
  public static InetAddress[] getAllByNameOnNet(@Nullable String host, int netId)
      throws UnknownHostException {
    return getAllByName(host);
  }
}

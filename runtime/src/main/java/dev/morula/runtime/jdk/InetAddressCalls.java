package dev.morula.runtime.jdk;

import dev.morula.runtime.link.Serves;
import java.net.InetAddress;

@Serves(InetAddress.class)
public final class InetAddressCalls {
  private InetAddressCalls() {}

  /** It follows a change of network, and the host's does not change. */
  public static void clearDnsCache() {}

  public static InetAddress parseNumericAddress(String literal) {
    return InetAddress.ofLiteral(literal);
  }
}

package dev.morula.runtime.jdk.net;

import android.system.OsConstants;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.mock.Mocks;
import dev.morula.runtime.net.NetworkAccess;
import dev.morula.runtime.sys.Libc;
import dev.morula.runtime.sys.NativeBuffer;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;

@Serves(InetAddress.class)
@ServesApps(InetAddress.class)
public final class InetAddressCalls {
  private static final String LOOPBACK_6 = "ip6-localhost";

  private InetAddressCalls() {}

  /** It follows a change of network, and the host's does not change. */
  public static void clearDnsCache() {}

  public static InetAddress parseNumericAddress(String literal) {
    return InetAddress.ofLiteral(literal);
  }

  public static InetAddress[] getAllByName(@Nullable String host) throws UnknownHostException {
    NetworkAccess.checkLookup(host);
    if (host == null || host.isEmpty()) {
      return new InetAddress[] {loopback6(), InetAddress.getLoopbackAddress()};
    }
    // Android's hosts file has these two lines.
    return switch (host) {
      case "localhost" -> new InetAddress[] {InetAddress.getLoopbackAddress()};
      case LOOPBACK_6 -> new InetAddress[] {loopback6()};
      default -> InetAddress.getAllByName(host);
    };
  }

  public static InetAddress getLocalHost() {
    return InetAddress.getLoopbackAddress();
  }

  public static String getHostName(InetAddress address) {
    return address instanceof Inet6Address
            && address.isLoopbackAddress()
            && address.toString().startsWith("/")
        ? LOOPBACK_6
        : address.getHostName();
  }

  /** Android writes an IPv6 address in its short form. */
  public static String getHostAddress(InetAddress address) {
    String whole = address.getHostAddress();
    if (!(address instanceof Inet6Address) || Mocks.isMock(address)) {
      return whole;
    }
    NativeBuffer scratch = NativeBuffer.scratch();
    scratch.bytes().put(0, address.getAddress());
    long text =
        Libc.INET_NTOP.callLong(
            OsConstants.AF_INET6, scratch.address(), scratch.address() + 16, 64);
    return NativeBuffer.stringAt(text) + whole.replaceFirst("[^%]*", "");
  }

  public static String toString(InetAddress address) {
    return address instanceof Inet6Address
        ? address.toString().replace(address.getHostAddress(), getHostAddress(address))
        : address.toString();
  }

  private static InetAddress loopback6() throws UnknownHostException {
    return InetAddress.getByAddress(LOOPBACK_6, InetAddress.ofLiteral("::1").getAddress());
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

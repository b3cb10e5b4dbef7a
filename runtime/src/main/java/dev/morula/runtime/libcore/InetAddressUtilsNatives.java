package dev.morula.runtime.libcore;

import dev.morula.runtime.link.Serves;
import java.net.InetAddress;
import libcore.net.InetAddressUtils;
import org.jspecify.annotations.Nullable;

@Serves(InetAddressUtils.class)
public final class InetAddressUtilsNatives {
  private InetAddressUtilsNatives() {}

  public static @Nullable InetAddress parseNumericAddressNoThrow(String address) {
    try {
      return InetAddress.ofLiteral(address);
    } catch (IllegalArgumentException notNumeric) {
      return null;
    }
  }
}

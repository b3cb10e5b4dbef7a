package dev.morula.runtime.net;

import dev.morula.runtime.link.Serves;

/** Every network is the host's, so binding a process to one changes only what it is told. */
@Serves(android.net.NetworkUtils.class)
public final class NetworkUtilsNatives {
  private static volatile long bound;

  private NetworkUtilsNatives() {}

  public static boolean bindProcessToNetworkHandle(long handle) {
    bound = handle;
    return true;
  }

  public static long getBoundNetworkHandleForProcess() {
    return bound;
  }
}

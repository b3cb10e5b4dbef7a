package dev.morula.runtime.net;

import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(android.net.Network.class)
@Ignores(reason = "Every network is the host's", methods = "bindSocket")
final class NetworkNatives {
  private NetworkNatives() {}
}

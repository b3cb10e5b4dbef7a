package dev.morula.runtime.net;

import android.net.ssl.SSLSockets;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import javax.net.ssl.SSLSocket;

/**
 * The platform's sockets are the JDK's. OkHttp offers HTTP/2 only on a socket of the platform's.
 */
@Serves(SSLSockets.class)
@Ignores(reason = "The JDK always offers session tickets", methods = "setUseSessionTickets")
public final class SslSocketsNatives {
  private SslSocketsNatives() {}

  public static boolean isSupportedSocket(SSLSocket socket) {
    return socket.getClass().getModule().equals(SSLSocket.class.getModule());
  }
}

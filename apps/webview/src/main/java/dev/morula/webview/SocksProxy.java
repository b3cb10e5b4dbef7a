package dev.morula.webview;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.app.ActivityThread;
import android.provider.Settings;
import android.util.Log;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;

/**
 * Makes the engine's connections with the app's own sockets, so that its permission, the device's
 * ports and airplane mode hold for a page.
 */
final class SocksProxy {
  private static final int VERSION = 5;
  private static final int BY_NAME = 3;
  private static final int TIMEOUT_MILLIS = 30_000;

  private final Executor threads;
  private final Map<String, String> failures = new ConcurrentHashMap<>();
  private int port;

  SocksProxy(Executor threads) {
    this.threads = threads;
  }

  /** An app without the permission gets a port on which nothing can listen. */
  synchronized int port() {
    if (port == 0) {
      try {
        var server = new ServerSocket(0, 64, InetAddress.getLoopbackAddress());
        port = server.getLocalPort();
        threads.execute(() -> accept(server));
      } catch (IOException noPermission) {
        return 0;
      }
    }
    return port;
  }

  /** Chromium's name for what went wrong with the last connection to a host. */
  String failureOf(String host) {
    return failures.getOrDefault(host, "ERR_CONNECTION_FAILED");
  }

  private void accept(ServerSocket server) {
    try (server) {
      while (true) {
        Socket engine = server.accept();
        threads.execute(() -> serve(engine));
      }
    } catch (IOException e) {
      Log.e(Engine.TAG, "Pages have no network from here on", e);
    }
  }

  private void serve(Socket engine) {
    try (engine;
        var remote = new Socket()) {
      var in = new DataInputStream(engine.getInputStream());
      in.readByte();
      in.readNBytes(in.readUnsignedByte());
      engine.getOutputStream().write(new byte[] {VERSION, 0});
      if ((in.readInt() & 0xff) != BY_NAME) {
        return;
      }
      String host = new String(in.readNBytes(in.readUnsignedByte()), UTF_8);
      boolean connected = connect(remote, host, in.readUnsignedShort());
      engine
          .getOutputStream()
          .write(new byte[] {VERSION, (byte) (connected ? 0 : 1), 0, 1, 0, 0, 0, 0, 0, 0});
      if (connected) {
        threads.execute(() -> copy(engine, remote));
        copy(remote, engine);
      }
    } catch (IOException engineHasLeft) {
      // The page hears of it from the engine.
    }
  }

  private boolean connect(Socket remote, String host, int remotePort) {
    try {
      remote.connect(
          new InetSocketAddress(InetAddress.getByName(host), remotePort), TIMEOUT_MILLIS);
      return true;
    } catch (IOException e) {

      failures.put(
          host,
          isOffline()
              ? "ERR_INTERNET_DISCONNECTED"
              : e instanceof UnknownHostException
                  ? "ERR_NAME_NOT_RESOLVED"
                  : e instanceof SocketTimeoutException
                      ? "ERR_CONNECTION_TIMED_OUT"
                      : "ERR_CONNECTION_REFUSED");
      return false;
    }
  }

  static boolean isOffline() {
    return Settings.Global.getInt(
            ActivityThread.currentApplication().getContentResolver(),
            Settings.Global.AIRPLANE_MODE_ON,
            0)
        != 0;
  }

  private static void copy(Socket from, Socket to) {
    try (to) {
      to.setTcpNoDelay(true);
      from.getInputStream().transferTo(to.getOutputStream());
    } catch (IOException oneSideHasLeft) {
      // Closing the other passes that on.
    }
  }
}

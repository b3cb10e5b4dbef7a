package dev.morula.adbd;

import dev.morula.adbd.command.SystemBin;
import dev.morula.adbd.files.DeviceFiles;
import dev.morula.adbd.shell.Shell;
import dev.morula.init.Init;
import dev.morula.init.Log;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The adb daemon. It takes its port before the device boots, so that a clash changes nothing. */
public final class Adbd implements Closeable {
  /** Clients look for devices on the odd ports of this range. */
  private static final int FIRST_PORT = 5555;

  private static final int LAST_PORT = 5683;

  private final ServerSocket listener;
  private final Set<Socket> connections = ConcurrentHashMap.newKeySet();

  private @Nullable Console console;

  private Adbd(int port) throws IOException {
    // Not a channel: interrupting one command would close the connection that it writes to.
    listener = new ServerSocket();
    try {
      listener.bind(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), port));
    } catch (IOException e) {
      listener.close();
      throw new IOException("Cannot listen on port " + port + ": " + e.getMessage() + ".", e);
    }
  }

  /** Takes a port on loopback; 0 means any that is free. */
  public static Adbd bind(int port) throws IOException {
    var adbd = new Adbd(port);
    adbd.openConsole();
    return adbd;
  }

  /** Takes the first free port of those on which clients look for devices. */
  public static Adbd bindFirstFree() throws IOException {
    for (int port = FIRST_PORT; port < LAST_PORT; port += 2) {
      try {
        var adbd = new Adbd(port);
        if (adbd.openConsole()) {
          return adbd;
        }
        adbd.close();
      } catch (IOException inUse) {
        // The next may be free.
      }
    }
    return bind(LAST_PORT);
  }

  /** Takes the port below, if adbd has an emulator's port and that one is free too. */
  private boolean openConsole() {
    try {
      console =
          port() >= FIRST_PORT && port() <= LAST_PORT && port() % 2 == 1
              ? new Console(port() - 1)
              : null;
    } catch (IOException inUse) {
      // The device can still be reached with adb connect.
    }
    return console != null;
  }

  /** Has adb list the device, which is ready for use now. */
  public void announce() {
    if (console != null) {
      console.announce();
    }
  }

  public int port() {
    return listener.getLocalPort();
  }

  /** Starts serving a device, and returns the shell that clients get. */
  public Shell start(Init init, TrustedKeys keys) throws IOException {
    DeviceFiles files = new DeviceFiles(init.device(), init.image());
    Shell shell = new Shell(files, SystemBin.of(init));
    Log log = new Log(init.logd(), "adbd");
    // The keys and the console's token lie outside the sandbox.
    Transport.Signatures trusted =
        (token, signature) -> init.sandbox().outside(() -> keys.signed(token, signature));
    Services services = new Services(init.properties(), shell, files, log);
    init.properties().set("service.adb.tcp.port", Integer.toString(port()));
    Thread.ofPlatform().daemon().name("adbd").start(() -> accept(services, trusted, log));
    if (console != null) {
      console.start(new ConsoleCommands(shell, init.device().root()), init.sandbox(), log);
    }
    log.info("Listening on 127.0.0.1:" + port());
    return shell;
  }

  private void accept(Services services, Transport.Signatures keys, Log log) {
    try {
      while (true) {
        Socket socket = listener.accept();
        connections.add(socket);
        Thread.ofPlatform()
            .daemon()
            .name("adb-transport")
            .start(() -> serve(socket, services, keys, log));
      }
    } catch (IOException e) {
      if (!listener.isClosed()) {
        log.error("No more connections can be accepted: " + e);
      }
    }
  }

  private void serve(Socket socket, Services services, Transport.Signatures keys, Log log) {
    try (socket) {
      new Transport(socket, services).serve(keys);
    } catch (ProtocolException e) {
      log.warn("Closed a connection: " + e.getMessage());
    } catch (IOException | InterruptedException peerIsGone) {
      // Every connection ends so.
    } finally {
      connections.remove(socket);
    }
  }

  @Override
  public void close() throws IOException {
    if (console != null) {
      console.close();
    }
    listener.close();
    for (Socket socket : connections) {
      socket.close();
    }
  }
}

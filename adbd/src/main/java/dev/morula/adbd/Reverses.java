package dev.morula.adbd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.folder.LoopbackPorts;
import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One connection's {@code adb reverse}: ports of the device that lead to the client's side. */
final class Reverses implements Closeable {
  private record Reverse(ServerSocket listener, String target) {}

  private final Transport transport;
  private final LoopbackPorts ports;
  private final Map<String, Reverse> byPort = new TreeMap<>();

  Reverses(Transport transport, LoopbackPorts ports) {
    this.transport = transport;
    this.ports = ports;
  }

  /** Returns the answer, in the adb server's own protocol. */
  synchronized String serve(String request) {
    try {
      if (request.equals("list-forward")) {
        return counted(
            byPort.entrySet().stream()
                .map(each -> "host " + each.getKey() + " " + each.getValue().target() + "\n")
                .collect(Collectors.joining()));
      } else if (request.equals("killforward-all")) {
        close();
      } else if (request.startsWith("killforward:")) {
        remove(request.substring("killforward:".length()));
      } else {
        return "OKAY" + add(request);
      }
      return "OKAY";
    } catch (IOException e) {
      return "FAIL" + counted(String.valueOf(e.getMessage()));
    }
  }

  private String add(String request) throws IOException {
    Matcher parts = Pattern.compile("forward:(norebind:)?tcp:(\\d{1,5});(.+)").matcher(request);
    if (!parts.matches() || Integer.parseInt(parts.group(2)) > 0xffff) {
      throw new IOException("only tcp:PORT can be reversed: " + request);
    }
    int port = Integer.parseInt(parts.group(2));
    Reverse old = byPort.get("tcp:" + port);
    if (old != null && parts.group(1) != null) {
      throw new IOException("cannot rebind existing socket");
    }
    ServerSocket listener = old != null ? old.listener() : listen(port);
    String name = "tcp:" + (port == 0 ? listener.getLocalPort() : port);
    byPort.put(name, new Reverse(listener, parts.group(3)));
    if (old == null) {
      Thread.ofPlatform().daemon().name("adb-reverse").start(() -> accept(name, listener));
    }
    return port == 0 ? counted(Integer.toString(listener.getLocalPort())) : "";
  }

  private ServerSocket listen(int port) throws IOException {
    InetSocketAddress address = ports.toListen(port);
    try {
      return new ServerSocket(address.getPort(), 0, address.getAddress());
    } catch (BindException e) {
      throw new IOException("cannot bind listener: " + e.getMessage(), e);
    }
  }

  private void remove(String name) throws IOException {
    Reverse removed = byPort.remove(name);
    if (removed == null) {
      throw new IOException("listener '" + name + "' not found");
    }
    removed.listener().close();
  }

  private void accept(String name, ServerSocket listener) {
    try {
      while (true) {
        Socket app = listener.accept();
        transport.connect(targetOf(name), stream -> TcpService.relay(app, stream));
      }
    } catch (IOException removed) {
      // Closing the listener is how a reverse ends.
    }
  }

  private synchronized String targetOf(String name) {
    Reverse reverse = byPort.get(name);
    return reverse == null ? "" : reverse.target();
  }

  private static String counted(String text) {
    return "%04x%s".formatted(text.getBytes(UTF_8).length, text);
  }

  @Override
  public synchronized void close() throws IOException {
    for (String name : List.copyOf(byPort.keySet())) {
      remove(name);
    }
  }
}

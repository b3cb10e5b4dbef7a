package dev.morula.protocol.folder;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A device's own view of the loopback's TCP ports. A port that something on the device listens on
 * stands for a free port of the host's loopback until the device stops, so two devices do not clash
 * and nothing faces the network. Any other port is the host's own.
 *
 * <p>The table is a folder of links, named for the device's port, whose text is the host's. Making
 * a link is atomic, so processes share the table without a lock.
 */
public record LoopbackPorts(Path folder) {
  /** Where to listen for the device's {@code port}. Zero is any free port, as ever. */
  public InetSocketAddress toListen(int port) throws IOException {
    if (port != 0 && !has(port)) {
      Files.createDirectories(folder);
      try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
        Files.createSymbolicLink(entry(port), Path.of(Integer.toString(free.getLocalPort())));
      } catch (FileAlreadyExistsException anotherProcessWasFirst) {
        // Its choice holds.
      }
    }
    return toConnect(port);
  }

  /**
   * The device knows a port that the host has chosen by that same number, and so finds it taken.
   */
  public void keep(int hostPort) throws IOException {
    Files.createDirectories(folder);
    try {
      Files.createSymbolicLink(entry(hostPort), Path.of(Integer.toString(hostPort)));
    } catch (FileAlreadyExistsException known) {
      // The entry lasts as long as the device.
    }
  }

  /** Whether something on the device has listened on this port. */
  public boolean has(int port) {
    return Files.isSymbolicLink(entry(port));
  }

  /** Where a connection to the device's {@code port} goes. */
  public InetSocketAddress toConnect(int port) {
    return new InetSocketAddress(InetAddress.getLoopbackAddress(), hostPort(port));
  }

  /** The number by which the device knows a port of the host's loopback. */
  public int toDevice(int hostPort) {
    if (has(hostPort) && hostPort(hostPort) == hostPort) {
      return hostPort;
    }
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (hostPort(Integer.parseInt(name)) == hostPort) {
        return Integer.parseInt(name);
      }
    }
    return hostPort;
  }

  private int hostPort(int port) {
    try {
      return Integer.parseInt(Files.readSymbolicLink(entry(port)).toString());
    } catch (IOException nothingHasListened) {
      return port;
    }
  }

  private Path entry(int port) {
    return folder.resolve(Integer.toString(port));
  }
}

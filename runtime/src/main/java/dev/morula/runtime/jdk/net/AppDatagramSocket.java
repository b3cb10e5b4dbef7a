package dev.morula.runtime.jdk.net;

import dalvik.system.BlockGuard;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.net.Addresses;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.SocketException;
import org.jspecify.annotations.Nullable;

/** What an app gets for a new {@link DatagramSocket}, whose constructors bind. */
@ServesApps(value = DatagramSocket.class, as = ServesApps.Role.SUBCLASS)
public class AppDatagramSocket extends DatagramSocket {
  public AppDatagramSocket() throws SocketException {
    this(0);
  }

  public AppDatagramSocket(int port) throws SocketException {
    this(port, null);
  }

  public AppDatagramSocket(int port, @Nullable InetAddress address) throws SocketException {
    this(new InetSocketAddress(address, port));
  }

  public AppDatagramSocket(@Nullable SocketAddress address) throws SocketException {
    super(Addresses.toReceive(address));
  }

  @Override
  public void send(DatagramPacket packet) throws IOException {
    BlockGuard.getThreadPolicy().onNetwork();
    Addresses.checkOnline(packet.getAddress());
    super.send(packet);
  }
}

package dev.morula.adbd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.Socket;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** One connection from an adb server or another client. */
final class Transport {
  private static final int VERSION = 0x01000001;
  private static final int MAX_PAYLOAD = 1 << 20;

  /** Larger packets would not fit init's young generation, and pile up in the old one. */
  private static final int OFFERED_PAYLOAD = 64 * 1024;

  private static final int HANDSHAKE_PAYLOAD = 4096;
  private static final int MAX_HANDSHAKE_PACKETS = 64;
  private static final Duration HANDSHAKE_SILENCE = Duration.ofSeconds(30);
  private static final int AUTH_TOKEN = 1;
  private static final int AUTH_SIGNATURE = 2;
  private static final int TOKEN_SIZE = 20;

  private final Socket socket;
  private final DataInputStream in;
  private final Services services;
  private final Map<Integer, AdbStream> streams = new ConcurrentHashMap<>();
  private int maxPayload = HANDSHAKE_PAYLOAD;
  private final AtomicInteger lastId = new AtomicInteger();
  private final Reverses reverses;

  /** Tells whether a trusted key has signed a token. */
  interface Signatures {
    boolean signed(byte[] token, byte[] signature) throws IOException;
  }

  /** What is done with a stream, on a thread of its own. */
  interface Service {
    void serve(AdbStream stream) throws IOException, InterruptedException;
  }

  Transport(Socket socket, Services services) throws IOException {
    this.socket = socket;
    this.in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    this.services = services;
    reverses = new Reverses(this, services.ports());
    socket.setTcpNoDelay(true);
  }

  /** Serves the peer until it leaves or breaks the protocol, either of which throws. */
  void serve(Signatures keys) throws IOException, InterruptedException {
    authenticate(keys);
    send(new Packet(Packet.CNXN, VERSION, maxPayload, services.banner().getBytes(UTF_8)));
    try (reverses) {
      while (true) {
        dispatch(Packet.readFrom(in, MAX_PAYLOAD));
      }
    } finally {
      streams.values().forEach(AdbStream::closedByPeer);
    }
  }

  synchronized void send(Packet packet) throws IOException {
    socket.getOutputStream().write(packet.toBytes());
  }

  private void authenticate(Signatures keys) throws IOException {
    socket.setSoTimeout((int) HANDSHAKE_SILENCE.toMillis());
    byte[] token = null;
    for (int count = 0; count < MAX_HANDSHAKE_PACKETS; count++) {
      Packet packet = Packet.readFrom(in, HANDSHAKE_PAYLOAD);
      if (packet.command() == Packet.CNXN) {
        maxPayload = Math.clamp(packet.arg1(), HANDSHAKE_PAYLOAD, OFFERED_PAYLOAD);
      } else if (packet.command() != Packet.AUTH || token == null) {
        throw new ProtocolException("it has not authenticated");
      } else if (packet.arg0() != AUTH_SIGNATURE) {
        // It offers a new key. Nobody is asked to allow it, so adb lists us as unauthorized.
        continue;
      } else if (keys.signed(token, packet.payload())) {
        socket.setSoTimeout(0);
        return;
      }
      token = new byte[TOKEN_SIZE];
      new SecureRandom().nextBytes(token);
      send(new Packet(Packet.AUTH, AUTH_TOKEN, 0, token));
    }
    throw new ProtocolException("it has no trusted key");
  }

  private void dispatch(Packet packet) throws IOException, InterruptedException {
    AdbStream stream = streams.get(packet.arg1());
    switch (packet.command()) {
      case Packet.OPEN -> open(packet.arg0(), new String(packet.payload(), UTF_8));
      case Packet.OKAY, Packet.WRTE, Packet.CLSE -> {
        // A packet may cross our closing of its stream.
        if (stream != null) {
          stream.deliver(packet);
        }
      }
      default ->
          throw new ProtocolException(
              "unexpected command 0x" + Integer.toHexString(packet.command()));
    }
  }

  private void open(int remoteId, String terminatedName) {
    String name =
        terminatedName.endsWith("\0")
            ? terminatedName.substring(0, terminatedName.length() - 1)
            : terminatedName;
    start(remoteId, stream -> services.serve(name, stream, reverses));
  }

  /** Opens a stream to a service on the peer's side. */
  void connect(String name, Service user) {
    start(
        0,
        stream -> {
          stream.open(name);
          user.serve(stream);
        });
  }

  private void start(int remoteId, Service user) {
    int id = lastId.incrementAndGet();
    AdbStream stream = new AdbStream(this, id, remoteId, maxPayload);
    streams.put(id, stream);
    Runnable service =
        () -> {
          try (stream) {
            user.serve(stream);
          } catch (IOException | InterruptedException peerIsGone) {
            // Closing the stream is all that is left to do.
          } finally {
            streams.remove(id);
          }
        };
    Thread.ofPlatform().daemon().name("adb-stream").start(service);
  }
}

package dev.morula.adbd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;

/** For {@code scripts/fuzz}: a packet is refused, or is written as it was read. */
public final class PacketFuzzer {
  private PacketFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Packet packet;
    try {
      packet = read(input);
    } catch (ProtocolException | EOFException refused) {
      return;
    }
    assertThat(read(packet.toBytes())).usingRecursiveComparison().isEqualTo(packet);
  }

  private static Packet read(byte[] bytes) throws IOException {
    return Packet.readFrom(new DataInputStream(new ByteArrayInputStream(bytes)), 4096);
  }
}

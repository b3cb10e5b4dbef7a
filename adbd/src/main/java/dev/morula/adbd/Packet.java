package dev.morula.adbd;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/** One message of the adb protocol. */
@SuppressWarnings("ArrayRecordComponent") // Payloads are passed on, never compared.
record Packet(int command, int arg0, int arg1, byte[] payload) {
  static final int CNXN = 0x4e584e43;
  static final int AUTH = 0x48545541;
  static final int OPEN = 0x4e45504f;
  static final int OKAY = 0x59414b4f;
  static final int WRTE = 0x45545257;
  static final int CLSE = 0x45534c43;

  private static final int HEADER_SIZE = 24;

  Packet(int command, int arg0, int arg1) {
    this(command, arg0, arg1, new byte[0]);
  }

  /** Newer clients leave the checksum out, and TCP has its own, so it is not checked. */
  static Packet readFrom(DataInputStream in, int maxPayload) throws IOException {
    byte[] bytes = new byte[HEADER_SIZE];
    in.readFully(bytes);
    IntBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    int length = header.get(3);
    if (header.get(5) != ~header.get(0)) {
      throw new ProtocolException("not an adb packet");
    }
    if (length < 0 || length > maxPayload) {
      throw new ProtocolException(
          "a payload of "
              + Integer.toUnsignedString(length)
              + " bytes is over the limit of "
              + maxPayload);
    }
    byte[] payload = new byte[length];
    in.readFully(payload);
    return new Packet(header.get(0), header.get(1), header.get(2), payload);
  }

  byte[] toBytes() {
    int checksum = 0;
    for (byte b : payload) {
      checksum += b & 0xff;
    }
    return ByteBuffer.allocate(HEADER_SIZE + payload.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(command)
        .putInt(arg0)
        .putInt(arg1)
        .putInt(payload.length)
        .putInt(checksum)
        .putInt(~command)
        .put(payload)
        .array();
  }
}

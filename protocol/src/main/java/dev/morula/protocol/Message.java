package dev.morula.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A typed run of values: written in order by one side, read in that order by the other. */
public final class Message {
  static final int MAX_SIZE = 4 << 20;
  private static final int HEADER_SIZE = Integer.BYTES + 1;

  private final int type;
  private ByteBuffer body;

  /** An empty message to write to. The type is from 0 to 127. */
  public Message(int type) {
    this(type, ByteBuffer.allocate(256).position(HEADER_SIZE));
  }

  private Message(int type, ByteBuffer body) {
    this.type = type;
    this.body = body;
  }

  /** Reads one message, and no byte more. */
  public static Message readFrom(InputStream in) throws IOException {
    DataInputStream data = new DataInputStream(in);
    int size = data.readInt();
    int type = data.readByte();
    if (size < 0 || size > MAX_SIZE) {
      throw new IOException("A message of " + size + " bytes is out of bounds");
    }
    byte[] body = new byte[size];
    data.readFully(body);
    return new Message(type, ByteBuffer.wrap(body));
  }

  /** What was written, as it travels. */
  ByteBuffer frame() {
    int size = body.position() - HEADER_SIZE;
    if (size > MAX_SIZE) {
      throw new IllegalArgumentException("A message of " + size + " bytes is too large");
    }
    return body.duplicate().flip().putInt(0, size).put(Integer.BYTES, (byte) type);
  }

  public byte[] toBytes() {
    ByteBuffer frame = frame();
    byte[] bytes = new byte[frame.remaining()];
    frame.get(bytes);
    return bytes;
  }

  public int type() {
    return type;
  }

  public Message putInt(int value) {
    room(Integer.BYTES).putInt(value);
    return this;
  }

  public Message putLong(long value) {
    room(Long.BYTES).putLong(value);
    return this;
  }

  public Message putBytes(byte[] bytes, int offset, int length) {
    putInt(length).room(length).put(bytes, offset, length);
    return this;
  }

  public Message putString(String value) {
    byte[] bytes = value.getBytes(UTF_8);
    return putBytes(bytes, 0, bytes.length);
  }

  public Message putStrings(List<String> values) {
    putInt(values.size());
    for (String value : values) {
      putString(value);
    }
    return this;
  }

  public int readInt() throws IOException {
    return holding(Integer.BYTES).getInt();
  }

  public long readLong() throws IOException {
    return holding(Long.BYTES).getLong();
  }

  public byte[] readBytes() throws IOException {
    int length = readInt();
    ByteBuffer source = holding(length);
    byte[] bytes = new byte[length];
    source.get(bytes);
    return bytes;
  }

  public String readString() throws IOException {
    return new String(readBytes(), UTF_8);
  }

  public List<String> readStrings() throws IOException {
    List<String> values = new ArrayList<>();
    for (int left = readInt(); left > 0; left--) {
      values.add(readString());
    }
    return values;
  }

  /** The constant that a number from the other side stands for. */
  public static <E extends Enum<E>> E constant(E[] values, int number) throws IOException {
    if (number < 0 || number >= values.length) {
      throw new IOException(number + " is no " + values[0].getDeclaringClass().getSimpleName());
    }
    return values[number];
  }

  private ByteBuffer holding(int bytes) throws IOException {
    if (bytes < 0 || body.remaining() < bytes) {
      throw new IOException("A message of type " + type + " is cut short");
    }
    return body;
  }

  private ByteBuffer room(int bytes) {
    if (body.remaining() < bytes) {
      body = ByteBuffer.allocate(2 * body.capacity() + bytes).put(body.flip());
    }
    return body;
  }
}

package dev.morula.runtime.binder;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;

/**
 * One message on a connection.
 *
 * @param code a transaction's code, a reply's status, or the holder of a granted reference
 * @param flags a transaction's flags, or the number of references released
 */
@SuppressWarnings("ArrayRecordComponent") // A copy would cost every call.
record Frame(
    Kind kind,
    long node,
    int code,
    int flags,
    long chain,
    byte[] data,
    int size,
    List<Slot> slots) {
  /** The transaction buffer: 1 MB less two pages, as in libbinder's {@code ProcessState}. */
  static final int LIMIT = 1024 * 1024 - 2 * 4096;

  /** One-way calls may fill half of it. */
  static final int ONEWAY_LIMIT = LIMIT / 2;

  private static final int HEADER_SIZE = 36;
  private static final int SLOT_SIZE = 16;
  private static final byte[] NO_DATA = {};

  enum Kind {
    /** The first frame of a pair's ordered connection. */
    HELLO,
    CALL,
    REPLY,
    ONEWAY,
    GRANT,
    RELEASE
  }

  /** An object in a parcel. */
  sealed interface Slot {
    int offset();

    record Node(int offset, int owner, long id) implements Slot {}

    record Descriptor(int offset, int number) implements Slot {}
  }

  private static final Kind[] KINDS = Kind.values();

  /** What a call's sender and receiver both know of it, to pair their ends in a trace. */
  static long traceId(long chain, long node, int code) {
    return (chain * 31 + node) * 31 + code;
  }

  static Frame empty(Kind kind, long node, int code, int flags) {
    return new Frame(kind, node, code, flags, 0, NO_DATA, 0, List.of());
  }

  int[] descriptors() {
    int[] numbers = new int[slots.size()];
    int count = 0;
    for (Slot slot : slots) {
      if (slot instanceof Slot.Descriptor descriptor) {
        numbers[count++] = descriptor.number();
      }
    }
    return Arrays.copyOf(numbers, count);
  }

  /** The frame with its length before it. A descriptor's slot has owner 0. */
  @SuppressWarnings("EnumOrdinal")
  byte[] encode() {
    int length = HEADER_SIZE + size + SLOT_SIZE * slots.size();
    ByteBuffer out = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(length).putInt(kind.ordinal()).putLong(node).putInt(code).putInt(flags);
    out.putLong(chain).putInt(size).put(data, 0, size);
    for (Slot slot : slots) {
      out.putInt(slot.offset());
      if (slot instanceof Slot.Node object) {
        out.putInt(object.owner()).putLong(object.id());
      } else {
        out.putInt(0).putLong(0);
      }
    }
    return out.array();
  }

  static boolean isPossibleLength(int length) {
    return length >= HEADER_SIZE && length <= 2 * LIMIT;
  }

  /** Reads the frame that fills {@code in}, taking its descriptors from those received. */
  static Frame decode(ByteBuffer in, Queue<Integer> descriptors) {
    in.getInt();
    Kind kind = KINDS[in.getInt()];
    long node = in.getLong();
    int code = in.getInt();
    int flags = in.getInt();
    long chain = in.getLong();
    byte[] data = new byte[Objects.checkIndex(in.getInt(), LIMIT + 1)];
    in.get(data);
    List<Slot> slots = new ArrayList<>(in.remaining() / SLOT_SIZE);
    while (in.hasRemaining()) {
      int offset = in.getInt();
      int owner = in.getInt();
      long id = in.getLong();
      slots.add(
          owner == 0
              ? new Slot.Descriptor(offset, descriptors.remove())
              : new Slot.Node(offset, owner, id));
    }
    return new Frame(kind, node, code, flags, chain, data, data.length, slots);
  }
}

package dev.morula.runtime.mediacodec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** A codec's input buffers. Each is free, the app's, or queued. Its session's lock guards them. */
final class InputBuffers {
  private static final int COUNT = 4;

  private final List<ByteBuffer> buffers;
  private final Deque<Integer> free = new ArrayDeque<>();
  private final BitSet lent = new BitSet();

  /** With a size of 0 there are none. */
  InputBuffers(int size) {
    buffers =
        IntStream.range(0, size == 0 ? 0 : COUNT)
            .mapToObj(_ -> ByteBuffer.allocateDirect(size))
            .toList();
    reclaim();
  }

  /** All are free again. */
  void reclaim() {
    lent.clear();
    free.clear();
    IntStream.range(0, buffers.size()).forEach(free::add);
  }

  boolean hasFree() {
    return !free.isEmpty();
  }

  int lend() {
    int index = free.remove();
    lent.set(index);
    return index;
  }

  /** The framework empties a view when it is done with it, so each is a new one. */
  ByteBuffer view(int index) {
    if (index < 0 || !lent.get(index)) {
      throw new IllegalStateException("The input buffer " + index + " is not the app's");
    }
    return buffers.get(index).duplicate().order(ByteOrder.nativeOrder());
  }

  ByteBuffer[] views() {
    return buffers.stream()
        .map(it -> it.duplicate().order(ByteOrder.nativeOrder()))
        .toArray(ByteBuffer[]::new);
  }

  /** Takes a buffer from the app, and returns the part that it has filled. */
  ByteBuffer queue(int index, int offset, int size) {
    ByteBuffer view = view(index);
    if (offset < 0 || size < 0 || size > view.capacity() - offset) {
      throw new IllegalArgumentException(
          "%d bytes at %d do not fit a buffer of %d".formatted(size, offset, view.capacity()));
    }
    lent.clear(index);
    return view.limit(offset + size).position(offset);
  }

  void recycle(int index) {
    free.add(index);
  }
}

package dev.morula.runtime.mediacodec;

import android.media.MediaCodec;
import android.media.MediaFormat;
import dev.morula.runtime.codec.Picture;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A codec's outputs: those that wait, and those that the app has. Its session's lock guards them.
 */
final class OutputBuffers {
  private static final int COUNT = 8;

  private final boolean toSurface;
  private final Deque<Output> waiting = new ArrayDeque<>();
  private final @Nullable Output[] lent = new Output[COUNT];
  private final ByteBuffer[] buffers = new ByteBuffer[COUNT];
  private MediaFormat format;
  private boolean announced;

  /** Whether the app has the array of all buffers, as apps did before Android 5. */
  private boolean listed;

  OutputBuffers(MediaFormat expected, boolean toSurface) {
    format = expected;
    this.toSurface = toSurface;
    Arrays.fill(buffers, ByteBuffer.allocateDirect(0));
  }

  /** The one that the app was last told of. */
  MediaFormat format() {
    return format;
  }

  void add(Output output) {
    waiting.add(output);
  }

  /** Whether the codec may make more, while so many others are on their way to the screen. */
  boolean hasRoom(int rendering) {
    return waiting.size() + rendering < COUNT;
  }

  boolean hasNews() {
    return !waiting.isEmpty() && freeIndex() >= 0;
  }

  private int freeIndex() {
    return Arrays.asList(lent).indexOf(null);
  }

  /** Lends the next output and returns its index, or returns what the app must hear first. */
  @SuppressWarnings({"ReferenceEquality", "deprecation"})
  int next(boolean tellsOfBuffers) {
    Output output = waiting.element();
    if (!announced || output.format() != format) {
      announced = true;
      format = output.format();
      return MediaCodec.INFO_OUTPUT_FORMAT_CHANGED;
    }
    int index = freeIndex();
    if (!toSurface) {
      if (buffers[index].capacity() < output.size()) {
        // Samples vary in size, and pictures do not.
        buffers[index] =
            ByteBuffer.allocateDirect(output.picture() == null ? 2 * output.size() : output.size());
        if (listed && tellsOfBuffers) {
          return MediaCodec.INFO_OUTPUT_BUFFERS_CHANGED;
        }
      }
      Picture picture = output.picture();
      if (picture == null) {
        buffers[index].put(0, output.sample().bytes());
      } else {
        picture.copyTo(buffers[index], Picture.Layout.I420);
      }
    }
    lent[index] = waiting.remove();
    return index;
  }

  Output get(int index) {
    Output output = index >= 0 && index < COUNT ? lent[index] : null;
    if (output == null) {
      throw new IllegalStateException("The output buffer " + index + " is not the app's");
    }
    return output;
  }

  /** Null if it is for a Surface. */
  @Nullable ByteBuffer view(int index) {
    int size = get(index).size();
    return toSurface ? null : readOnly(buffers[index]).limit(size);
  }

  @Nullable ByteBuffer[] views() {
    listed = true;
    return toSurface
        ? new ByteBuffer[COUNT]
        : Stream.of(buffers).map(OutputBuffers::readOnly).toArray(ByteBuffer[]::new);
  }

  private static ByteBuffer readOnly(ByteBuffer buffer) {
    return buffer.asReadOnlyBuffer().order(ByteOrder.nativeOrder());
  }

  /** Takes an output back from the app. It is the caller's to close. */
  Output release(int index) {
    Output output = get(index);
    lent[index] = null;
    return output;
  }

  void clear() {
    Stream.concat(waiting.stream(), Stream.of(lent))
        .filter(Objects::nonNull)
        .forEach(Output::close);
    waiting.clear();
    Arrays.fill(lent, null);
  }
}

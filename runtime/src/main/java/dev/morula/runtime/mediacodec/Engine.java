package dev.morula.runtime.mediacodec;

import android.media.MediaFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** The work of one configured codec. One thread at a time calls it. */
interface Engine extends AutoCloseable {
  /** Throws IllegalArgumentException for a format that it does not take. */
  static Engine of(Component component, MediaFormat format, boolean toSurface) {
    try {
      if (component.encodes()) {
        return component.coding().isVideo() ? new VideoEncoding(format) : new AudioEncoding(format);
      }
      return component.coding().isVideo()
          ? new VideoDecoding(format, toSurface)
          : new AudioDecoding(format);
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** The least that an input buffer must hold. */
  int inputSize();

  /** That of its last output, or what it expects before the first. */
  MediaFormat outputFormat();

  /** Takes what remains of a buffer, which is not empty. */
  void feed(ByteBuffer bytes, long micros, int flags, Consumer<Output> out) throws IOException;

  /** Gives all that it has held back. It can then begin again. */
  void finish(Consumer<Output> out) throws IOException;

  /** Forgets what it has held back. */
  void flush() throws IOException;

  @Override
  void close();
}

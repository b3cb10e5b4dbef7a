package dev.morula.runtime.codec;

import java.io.IOException;

/** The content of a media file, wherever it is. */
public interface Bytes extends AutoCloseable {
  /** The size, or -1 for a stream whose end is not known. */
  long size() throws IOException;

  /** Reads some bytes, and returns how many: 0 or less at the end. */
  int read(long position, byte[] into, int length) throws IOException;

  /** Whether reading all of it is cheap. */
  default boolean isLocal() {
    return true;
  }

  @Override
  void close();
}

package dev.morula.runtime.mediacodec;

import android.media.MediaCodec;
import dev.morula.runtime.codec.Picture;
import dev.morula.runtime.codec.Sample;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** What waits for a codec's engine. */
sealed interface Job {
  /** The filled part of an input buffer. */
  record Buffer(int index, ByteBuffer bytes, long micros, int flags) implements Job {}

  /** A frame of the input Surface, which is the job's to close. */
  record Frame(Picture picture) implements Job {}

  /** The end of the input Surface's frames. */
  record End(long micros) implements Job {}

  default void run(Engine engine, Consumer<Output> out) throws IOException {
    switch (this) {
      case Frame(Picture picture) -> {
        try (picture) {
          ((VideoEncoding) engine).feed(picture, out);
        }
      }
      case End(long micros) -> end(engine, micros, out);
      case Buffer(_, ByteBuffer bytes, long micros, int flags) -> {
        if (bytes.hasRemaining()) {
          engine.feed(bytes, micros, flags, out);
        }
        if ((flags & MediaCodec.BUFFER_FLAG_END_OF_STREAM) != 0) {
          end(engine, micros, out);
        }
      }
    }
  }

  private static void end(Engine engine, long micros, Consumer<Output> out) throws IOException {
    long[] latest = {micros};
    engine.finish(
        output -> {
          latest[0] = Math.max(latest[0], output.sample().micros());
          out.accept(output);
        });
    out.accept(new Output(engine.outputFormat(), Sample.end(latest[0]), null));
  }

  default void discard() {
    if (this instanceof Frame(Picture picture)) {
      picture.close();
    }
  }
}

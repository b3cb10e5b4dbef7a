package dev.morula.runtime.codec;

import android.system.OsConstants;
import dev.morula.runtime.sys.Handles;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** An {@code AVIOContext} that reads or writes through Java. */
@SuppressWarnings("restricted")
final class CustomIo implements AutoCloseable {
  /** Reads or writes at a position, and returns how many bytes. */
  interface Transfer {
    int at(long position, MemorySegment buffer) throws IOException;
  }

  private static final int BUFFER_SIZE = 32 * 1024;

  private static final int AVERROR_IO = -5;
  private static final int AVSEEK_SIZE = 0x10000;
  private static final int AVSEEK_FORCE = 0x20000;

  private static final MemorySegment TRANSFER = upcall("transfer", ValueLayout.JAVA_INT);
  private static final MemorySegment SEEK = upcall("seek", ValueLayout.JAVA_LONG);

  private final long handle = Handles.add(this);
  private final Transfer transfer;
  private final long context;
  private long size;
  private long position;
  private @Nullable IOException failure;

  /** A negative size means that it cannot seek. */
  CustomIo(boolean writes, long size, Transfer transfer) {
    this.transfer = transfer;
    this.size = size;
    context =
        Ffmpeg.call(
            "avio_alloc_context",
            Ffmpeg.call("av_malloc", BUFFER_SIZE),
            BUFFER_SIZE,
            writes ? 1 : 0,
            handle,
            writes ? MemorySegment.NULL : TRANSFER,
            writes ? TRANSFER : MemorySegment.NULL,
            size < 0 ? MemorySegment.NULL : SEEK);
  }

  long context() {
    return context;
  }

  /** Throws what a transfer threw, which could not pass through FFmpeg. */
  void rethrow() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public void close() {
    Ffmpeg.call("av_free", Ffmpeg.longAt(context + Offsets.Io.BUFFER));
    Ffmpeg.free("avio_context_free", context);
    Handles.free(handle);
  }

  static int transfer(long handle, long buffer, int length) {
    CustomIo io = Handles.get(handle, CustomIo.class);
    try {
      int count = io.transfer.at(io.position, Ffmpeg.bytesAt(buffer, length));
      if (count <= 0) {
        return Ffmpeg.AVERROR_EOF;
      }
      io.position += count;
      io.size = Math.max(io.size, io.position);
      return count;
    } catch (Throwable e) {
      // It may be the app's code that threw, and anything that leaves an upcall ends the JVM.
      io.failure = e instanceof IOException known ? known : new IOException(e);
      return AVERROR_IO;
    }
  }

  static long seek(long handle, long offset, int whence) {
    CustomIo io = Handles.get(handle, CustomIo.class);
    int from = whence & ~AVSEEK_FORCE;
    if (from == AVSEEK_SIZE) {
      return io.size;
    }
    long target =
        offset
            + (from == OsConstants.SEEK_CUR
                ? io.position
                : from == OsConstants.SEEK_END ? io.size : 0);
    if (target < 0) {
      return AVERROR_IO;
    }
    io.position = target;
    return target;
  }

  private static MemorySegment upcall(String name, ValueLayout result) {
    var signature =
        FunctionDescriptor.of(
            result, ValueLayout.JAVA_LONG, ValueLayout.JAVA_LONG, ValueLayout.JAVA_INT);
    try {
      return java.lang.foreign.Linker.nativeLinker()
          .upcallStub(
              MethodHandles.lookup().findStatic(CustomIo.class, name, signature.toMethodType()),
              signature,
              Arena.global());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}

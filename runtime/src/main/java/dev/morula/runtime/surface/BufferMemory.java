package dev.morula.runtime.surface;

import android.os.ParcelFileDescriptor;
import android.util.Size;
import dev.morula.runtime.rpc.Codec;
import libcore.io.IoUtils;

/** The shared memory of a {@link FrameBuffer}, as it is handed to another process. */
public record BufferMemory(ParcelFileDescriptor descriptor, Size size, BufferFormat format)
    implements AutoCloseable {
  static final Codec<BufferMemory> CODEC =
      new Codec<>(
          (out, it) -> {
            it.descriptor.writeToParcel(out, 0);
            out.writeSize(it.size);
            out.writeString8(it.format.name());
          },
          in ->
              new BufferMemory(
                  ParcelFileDescriptor.CREATOR.createFromParcel(in),
                  in.readSize(),
                  BufferFormat.valueOf(String.valueOf(in.readString8()))));

  @Override
  public void close() {
    IoUtils.closeQuietly(descriptor);
  }
}

package dev.morula.runtime.surface;

import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.util.Size;
import dev.morula.runtime.rpc.Call;
import dev.morula.runtime.rpc.Codec;
import dev.morula.runtime.rpc.Endpoint;
import org.jspecify.annotations.Nullable;

/** The queue of a Surface that has come from another process, as a sink for this one's frames. */
record RemoteQueue(IBinder owner) implements BufferSink {
  private static final Size ABANDONED = new Size(0, 0);

  private static final Call<Codec.Nothing, Size> SIZE =
      new Call<>(1, Codec.NOTHING, new Codec<>(Parcel::writeSize, Parcel::readSize));
  private static final Call<BufferMemory, Codec.Nothing> ATTACH =
      new Call<>(2, BufferMemory.CODEC, Codec.NOTHING);
  private static final Call<Codec.Nothing, Codec.Nothing> FRAME = Call.oneWay(3, Codec.NOTHING);

  /** What the owner of a queue gives to the other process. */
  static IBinder endpointOf(BufferQueue queue) {
    return new Endpoint()
        .answer(SIZE, _ -> queue.isAlive() ? queue.size() : ABANDONED)
        .on(ATTACH, queue::attach)
        .on(FRAME, _ -> queue.frameQueued());
  }

  /** The size that the owner wants, or null once it has given the queue up or has died. */
  @Nullable Size size() {
    try {
      Size size = SIZE.ask(owner, Codec.Nothing.NOTHING);
      return size.equals(ABANDONED) ? null : size;
    } catch (RemoteException dead) {
      return null;
    }
  }

  @Override
  public void onBuffer(BufferMemory memory) {
    try {
      ATTACH.ask(owner, memory);
    } catch (RemoteException dead) {
      // The next frame finds the surface abandoned.
    }
  }

  @Override
  public void onFrame() {
    FRAME.post(owner, Codec.Nothing.NOTHING);
  }
}

package dev.morula.runtime.surface;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.graphics.Bitmap;
import android.os.IBinder;
import android.system.ErrnoException;
import android.util.Size;
import android.view.Surface;
import android.view.SurfaceControl;
import dev.morula.protocol.trace.Tracer;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.runtime.sys.Handles;
import dev.morula.runtime.sys.Tracing;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import libcore.io.IoUtils;
import org.jspecify.annotations.Nullable;

/**
 * What stands behind one of our Surfaces: the way of its frames to a layer, a texture, a consumer
 * or the process that the Surface came from.
 */
public final class BufferQueue {
  private static final AtomicBoolean HAS_DRAWN = new AtomicBoolean();

  /** Whether its frames fill the size that it was given, whatever their own. */
  volatile boolean updatesDestination;

  private final PendingTransaction withNextFrame = new PendingTransaction();
  private @Nullable BufferSink sink;
  private Size size = new Size(1, 1);

  private @Nullable FrameBuffer buffer;
  private @Nullable Consumer<SurfaceControl.Transaction> syncConsumer;
  private boolean syncsOnce;
  private boolean sinkHasBuffer;
  private @Nullable IBinder endpoint;
  private long frames;
  private boolean destroyed;

  /** The queue of one of our surfaces. The native library's own surfaces have none. */
  public static @Nullable BufferQueue of(Surface surface) {
    long pointer = mNativeObject(surface);
    return Handles.isHandle(pointer) ? at(pointer) : null;
  }

  /** A queue whose frames, of this size unless the producer chooses, go to {@code consumer}. */
  public static BufferQueue to(FrameConsumer consumer, Size size) {
    var queue = new BufferQueue();
    queue.setSink(new BufferSink.ToConsumer(consumer));
    queue.resize(size.getWidth(), size.getHeight());
    return queue;
  }

  public Surface newSurface() {
    return newSurface(Handles.add(this));
  }

  @Hidden(value = Surface.class, member = "<init>")
  private static native Surface newSurface(long pointer);

  /** Null if the frames go to a layer, a texture or another process. */
  public synchronized @Nullable FrameConsumer consumer() {
    return sink instanceof BufferSink.ToConsumer to ? to.consumer() : null;
  }

  static BufferQueue at(long pointer) {
    return Handles.get(pointer, BufferQueue.class);
  }

  @Hidden(Surface.class)
  private static native long mNativeObject(Surface surface);

  /** The size that the next frame should have. */
  public Size size() {
    RemoteQueue remote = remote();
    Size wanted = remote == null ? null : remote.size();
    synchronized (this) {
      size = requireNonNullElse(wanted, size);
      return size;
    }
  }

  private synchronized @Nullable RemoteQueue remote() {
    return sink instanceof RemoteQueue remote ? remote : null;
  }

  /** The name by which another process reaches this queue. */
  synchronized IBinder binder() {
    if (endpoint == null) {
      endpoint = sink instanceof RemoteQueue remote ? remote.owner() : RemoteQueue.endpointOf(this);
    }
    return endpoint;
  }

  public synchronized long nextFrameNumber() {
    return frames + 1;
  }

  /** A slot that its producer is drawing into. One that is never queued is simply used again. */
  public static final class Frame implements AutoCloseable {
    private final FrameBuffer buffer;
    private final int slot;

    /** Its memory, if the sink does not have that yet. */
    private final @Nullable BufferMemory fresh;

    private Frame(FrameBuffer buffer, int slot, @Nullable BufferMemory fresh) {
      this.buffer = buffer;
      this.slot = slot;
      this.fresh = fresh;
    }

    public ByteBuffer pixels() {
      return buffer.pixels(slot);
    }

    @Override
    public void close() {
      buffer.close();
      if (fresh != null) {
        fresh.close();
      }
    }
  }

  /** Takes a slot for as long as the drawing lasts. The last frame stays whole meanwhile. */
  public Frame dequeue(Size frameSize, BufferFormat format) {
    return dequeue(frameSize, format, /* briefly= */ false);
  }

  private synchronized Frame dequeue(Size frameSize, BufferFormat format, boolean briefly) {
    if (buffer != null
        && sinkHasBuffer
        && buffer.size().equals(frameSize)
        && buffer.format() == format) {
      return new Frame(buffer.retain(), buffer.dequeue(briefly), null);
    }
    BufferMemory memory = null;
    try {
      memory = FrameBuffer.allocate(frameSize, format);
      var next = new FrameBuffer(memory);
      return new Frame(next, next.dequeue(briefly), memory);
    } catch (ErrnoException e) {
      IoUtils.closeQuietly(memory);
      throw new Surface.OutOfResourcesException("No memory for a frame of " + frameSize + ": " + e);
    }
  }

  /** Shows a frame. It stays the caller's to close. */
  public void queue(Frame frame) {
    queue(frame, DeviceClock.uptimeNanos());
  }

  public void queue(Frame frame, long timestampNanos) {
    frame.buffer.queue(frame.slot, timestampNanos);
    if (frame.fresh != null) {
      replaceBuffer(frame.buffer.retain(), frame.fresh, /* own= */ true);
    }
    frameQueued();
  }

  /** Shows a frame that is finished already, whose pixels {@code writer} copies into a slot. */
  public void queueFrame(Size frameSize, Consumer<ByteBuffer> writer) {
    try (Frame frame = dequeue(frameSize, BufferFormat.BGRA_8888, /* briefly= */ true)) {
      writer.accept(frame.pixels());
      queue(frame);
    }
  }

  /** Another process draws into this memory from now on. */
  void attach(BufferMemory memory) {
    try (memory) {
      replaceBuffer(new FrameBuffer(memory), memory, /* own= */ false);
    } catch (ErrnoException e) {
      throw new IllegalArgumentException("The buffer cannot be mapped", e);
    }
  }

  void frameQueued() {
    var transaction = new PendingTransaction();
    Consumer<SurfaceControl.Transaction> consumer;
    synchronized (this) {
      if (destroyed) {
        return;
      }
      frames++;
      requireNonNull(sink).onFrame();
      transaction.merge(withNextFrame);
      consumer = syncConsumer;
      syncConsumer = syncsOnce ? null : syncConsumer;
    }
    FrameConsumer taker = consumer();
    if (taker != null) {
      readLastFrame(taker::onFrame);
    }
    if (!HAS_DRAWN.getAndSet(true)) {
      Tracing.milestone(Tracer.FIRST_FRAME);
    }
    if (consumer != null) {
      consumer.accept(wrap(transaction));
    } else {
      transaction.apply();
    }
  }

  /** A copy of the last frame, if there has been one. */
  public synchronized @Nullable Bitmap lastFrame() {
    return buffer == null ? null : buffer.toBitmap();
  }

  /** Shows the last frame to {@code reader}, if there has been one. */
  public void readLastFrame(Consumer<QueuedFrame> reader) {
    FrameBuffer last;
    synchronized (this) {
      if (buffer == null) {
        return;
      }
      last = buffer.retain();
    }
    try (last) {
      last.read(reader);
    }
  }

  synchronized void setSink(BufferSink sink) {
    sinkHasBuffer &= sink.equals(this.sink);
    this.sink = sink;
  }

  synchronized void resize(long width, long height) {
    size = new Size((int) Math.max(width, 1), (int) Math.max(height, 1));
  }

  /** Whether the frames go straight to a layer, as a SurfaceView's do. */
  public synchronized boolean feedsLayer() {
    return sink instanceof BufferSink.ToLayer;
  }

  synchronized boolean feeds(long layer) {
    return sink instanceof BufferSink.ToLayer to && to.layer() == layer;
  }

  public boolean isAlive() {
    RemoteQueue remote = remote();
    if (remote != null) {
      return remote.size() != null;
    }
    synchronized (this) {
      return !destroyed;
    }
  }

  synchronized void mergeWithNextFrame(PendingTransaction transaction) {
    withNextFrame.merge(transaction);
  }

  synchronized SurfaceControl.Transaction gatherPending() {
    return wrap(withNextFrame);
  }

  /** Gives the next frames' transactions to {@code consumer}, unless another has asked for them. */
  synchronized boolean sync(Consumer<SurfaceControl.Transaction> consumer, boolean once) {
    if (syncConsumer != null) {
      return false;
    }
    syncConsumer = consumer;
    syncsOnce = once;
    return true;
  }

  /** Ends a sync, and returns its consumer. */
  synchronized @Nullable Consumer<SurfaceControl.Transaction> endSync() {
    Consumer<SurfaceControl.Transaction> consumer = syncConsumer;
    syncConsumer = null;
    return consumer;
  }

  /** Abandons the queue's surfaces. */
  public synchronized void destroy() {
    destroyed = true;
    if (buffer != null) {
      buffer.close();
      buffer = null;
    }
  }

  private synchronized void replaceBuffer(FrameBuffer next, BufferMemory memory, boolean own) {
    if (destroyed) {
      next.close();
      return;
    }
    if (buffer != null) {
      buffer.close();
    }
    buffer = next;
    // A slot has one producer, so this process does not draw into another's memory.
    sinkHasBuffer = own;
    requireNonNull(sink).onBuffer(memory);
  }

  private static SurfaceControl.Transaction wrap(PendingTransaction content) {
    var transaction = new SurfaceControl.Transaction();
    PendingTransaction.at(transaction.mNativeObject).merge(content);
    return transaction;
  }
}

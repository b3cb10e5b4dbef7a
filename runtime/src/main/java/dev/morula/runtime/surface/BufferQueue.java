package dev.morula.runtime.surface;

import static java.util.Objects.requireNonNull;

import android.graphics.Bitmap;
import android.os.ParcelFileDescriptor;
import android.system.ErrnoException;
import android.util.Size;
import android.view.Surface;
import android.view.SurfaceControl;
import dev.morula.protocol.Tracer;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.sys.Handles;
import dev.morula.runtime.sys.Tracing;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What stands behind one of our Surfaces: the way of its frames to a layer or a texture. */
public final class BufferQueue {
  private static final AtomicBoolean HAS_DRAWN = new AtomicBoolean();

  private final PendingTransaction withNextFrame = new PendingTransaction();
  private @Nullable BufferSink sink;
  private Size size = new Size(1, 1);

  private @Nullable FrameBuffer buffer;
  private @Nullable Consumer<SurfaceControl.Transaction> syncConsumer;
  private boolean syncsOnce;
  private boolean sinkHasBuffer;
  private long frames;
  private boolean destroyed;

  /** The queue of one of our surfaces. The native library's own surfaces have none. */
  public static @Nullable BufferQueue of(Surface surface) {
    long pointer = mNativeObject(surface);
    return Handles.isHandle(pointer) ? at(pointer) : null;
  }

  static BufferQueue at(long pointer) {
    return Handles.get(pointer, BufferQueue.class);
  }

  @Hidden(Surface.class)
  private static native long mNativeObject(Surface surface);

  /** The size that the next frame should have. */
  public synchronized Size size() {
    return size;
  }

  public synchronized long nextFrameNumber() {
    return frames + 1;
  }

  /** Shows a frame, whose pixels {@code writer} puts into the buffer that it is given. */
  public void queueFrame(Size frameSize, Consumer<ByteBuffer> writer) {
    var transaction = new PendingTransaction();
    Consumer<SurfaceControl.Transaction> consumer;
    synchronized (this) {
      if (destroyed) {
        return;
      }
      if (buffer != null && sinkHasBuffer && buffer.size().equals(frameSize)) {
        buffer.write(writer);
      } else {
        replaceBuffer(frameSize, writer);
      }
      frames++;
      requireNonNull(sink).onFrame();
      transaction.merge(withNextFrame);
      consumer = syncConsumer;
      syncConsumer = syncsOnce ? null : syncConsumer;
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

  synchronized void setSink(BufferSink sink) {
    sinkHasBuffer &= sink.equals(this.sink);
    this.sink = sink;
  }

  synchronized void resize(long width, long height) {
    size = new Size((int) Math.max(width, 1), (int) Math.max(height, 1));
  }

  synchronized boolean feeds(long layer) {
    return sink instanceof BufferSink.ToLayer to && to.layer() == layer;
  }

  synchronized boolean isAlive() {
    return !destroyed;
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

  synchronized void destroy() {
    destroyed = true;
    if (buffer != null) {
      buffer.close();
      buffer = null;
    }
  }

  private void replaceBuffer(Size frameSize, Consumer<ByteBuffer> writer) {
    try (ParcelFileDescriptor memory = FrameBuffer.allocate(frameSize)) {
      var next = new FrameBuffer(memory, frameSize);
      next.write(writer);
      if (buffer != null) {
        buffer.close();
      }
      buffer = next;
      sinkHasBuffer = true;
      requireNonNull(sink).onBuffer(memory, frameSize);
    } catch (ErrnoException | IOException e) {
      throw new Surface.OutOfResourcesException("No memory for a frame of " + frameSize + ": " + e);
    }
  }

  private static SurfaceControl.Transaction wrap(PendingTransaction content) {
    var transaction = new SurfaceControl.Transaction();
    PendingTransaction.at(transaction.mNativeObject).merge(content);
    return transaction;
  }
}

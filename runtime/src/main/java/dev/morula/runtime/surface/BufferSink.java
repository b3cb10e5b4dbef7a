package dev.morula.runtime.surface;

import android.util.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a {@link BufferQueue}'s frames are shown. */
interface BufferSink {
  /** The frames from now on are in this memory, which stays the caller's. */
  void onBuffer(BufferMemory memory);

  void onFrame();

  /**
   * A layer. SurfaceFlinger reads its buffer when it composes, so a frame needs no telling.
   *
   * @param fills the size to which frames are scaled, unless the layer's owner sees to that
   */
  record ToLayer(long layer, boolean opaque, @Nullable Size fills) implements BufferSink {
    @Override
    public void onBuffer(BufferMemory memory) {
      float[] values = {opaque ? 1 : 0};
      var buffer = new LayerChange(layer, LayerChange.Kind.BUFFER, 0, values, memory);
      SurfaceComposer.apply(
          fills == null
              ? List.of(buffer)
              : List.of(
                  buffer,
                  LayerChange.of(
                      layer,
                      LayerChange.Kind.DESTINATION,
                      0,
                      0,
                      0,
                      fills.getWidth(),
                      fills.getHeight())));
    }

    @Override
    public void onFrame() {}
  }

  /** The queue hands it each frame, once it holds no lock. */
  record ToConsumer(FrameConsumer consumer) implements BufferSink {
    @Override
    public void onBuffer(BufferMemory memory) {}

    @Override
    public void onFrame() {}
  }

  /** A SurfaceTexture, whose view or context asks for the last frame. */
  record ToTexture(Runnable onFrameAvailable) implements BufferSink {
    @Override
    public void onBuffer(BufferMemory memory) {}

    @Override
    public void onFrame() {
      onFrameAvailable.run();
    }
  }
}

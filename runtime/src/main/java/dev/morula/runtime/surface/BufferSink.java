package dev.morula.runtime.surface;

import java.util.List;

/** Where a {@link BufferQueue}'s frames are shown. */
interface BufferSink {
  /** The frames from now on are in this memory, which stays the caller's. */
  void onBuffer(BufferMemory memory);

  void onFrame();

  /** A layer. SurfaceFlinger reads its buffer when it composes, so a frame needs no telling. */
  record ToLayer(long layer, boolean opaque) implements BufferSink {
    @Override
    public void onBuffer(BufferMemory memory) {
      float[] values = {opaque ? 1 : 0};
      SurfaceComposer.apply(
          List.of(new LayerChange(layer, LayerChange.Kind.BUFFER, 0, values, memory)));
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

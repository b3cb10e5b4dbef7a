package dev.morula.runtime.surface;

/** What takes every frame of a Surface in this process, such as an ImageReader or an encoder. */
public interface FrameConsumer {
  /** Runs on the producer's thread, or on a Binder thread if that is in another process. */
  void onFrame(QueuedFrame frame);

  /** The {@code HardwareBuffer} format that it asks of producers. */
  int halFormat();

  int dataSpace();

  /** Its {@code HardwareBuffer.USAGE} flags. */
  long usage();
}

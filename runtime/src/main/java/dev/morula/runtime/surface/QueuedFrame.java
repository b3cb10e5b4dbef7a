package dev.morula.runtime.surface;

import android.util.Size;
import java.nio.ByteBuffer;

/** A frame as its consumer sees it. The pixels are the queue's, and only to be read at once. */
public record QueuedFrame(Size size, BufferFormat format, ByteBuffer pixels, long timestampNanos) {}

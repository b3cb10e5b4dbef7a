package dev.morula.server.windows.surface;

import android.graphics.Color;
import android.graphics.RectF;
import android.os.IBinder;
import dev.morula.runtime.surface.FrameBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One node of the layer tree. */
final class Layer {
  // The flags of a transaction: libgui's layer_state_t.
  static final int HIDDEN = 0x01;
  static final int OPAQUE = 0x02;
  static final int SECURE = 0x80;

  final long id;
  final IBinder creator;
  final List<Layer> children = new ArrayList<>();
  final RectF crop = new RectF();
  final RectF destination = new RectF();
  @Nullable Layer parent;

  /** The layer among whose children this one is ordered, if that is not its parent. */
  @Nullable Layer relativeTo;

  @Nullable FrameBuffer buffer;
  @Nullable Color color;
  float[] matrix = {1, 0, 0, 1};
  float x;
  float y;
  float alpha = 1;
  float cornerRadius;
  int z;
  int flags;
  boolean bufferIsOpaque;
  boolean released;

  Layer(long id, IBinder creator) {
    this.id = id;
    this.creator = creator;
  }

  /** Whether this layer or one of its ancestors has the flag. */
  boolean inherits(int flag) {
    return (flags & flag) != 0 || (parent != null && parent.inherits(flag));
  }

  boolean isWithin(Layer ancestor) {
    return this == ancestor || (parent != null && parent.isWithin(ancestor));
  }

  void setBuffer(@Nullable FrameBuffer next) {
    if (buffer != null) {
      buffer.close();
    }
    buffer = next;
  }
}

package dev.morula.server.windows.surface;

import static java.util.Objects.requireNonNull;

import android.graphics.Color;
import android.graphics.RectF;
import android.os.IBinder;
import android.system.ErrnoException;
import android.view.SurfaceControl;
import dev.morula.runtime.surface.FrameBuffer;
import dev.morula.runtime.surface.LayerChange;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All layers. One lives while it has a parent, or its creator has a SurfaceControl for it. */
final class LayerTree {
  /** SurfaceFlinger's {@code MAX_LAYERS}. */
  private static final int MAX_LAYERS = 4096;

  private final Map<Long, Layer> layers = new HashMap<>();

  @Nullable Layer find(long id) {
    return layers.get(id);
  }

  Collection<Layer> all() {
    return layers.values();
  }

  void apply(IBinder client, LayerChange change) throws ErrnoException {
    if (change.kind() == LayerChange.Kind.CREATE && !layers.containsKey(change.layer())) {
      if (layers.size() >= MAX_LAYERS) {
        throw new IllegalStateException("The device has " + MAX_LAYERS + " layers already");
      }
      layers.put(change.layer(), new Layer(change.layer(), client));
    }
    // A change may come for a window's layer that the window manager has just destroyed.
    Layer layer = layers.get(change.layer());
    if (layer != null) {
      change(layer, change);
    }
  }

  /** Removes the layers of a process that has died. */
  void removeLayersOf(IBinder client) {
    for (Layer layer : List.copyOf(layers.values())) {
      if (layer.creator.equals(client)) {
        layer.released = true;
        reparent(layer, null);
      }
    }
  }

  private void change(Layer layer, LayerChange change) throws ErrnoException {
    switch (change.kind()) {
      case CREATE -> {
        int flags = (int) change.value(0);
        layer.flags =
            ((flags & SurfaceControl.HIDDEN) != 0 ? Layer.HIDDEN : 0)
                | ((flags & SurfaceControl.OPAQUE) != 0 ? Layer.OPAQUE : 0)
                | ((flags & SurfaceControl.SECURE) != 0 ? Layer.SECURE : 0);
        boolean fills =
            (flags & SurfaceControl.FX_SURFACE_MASK) == SurfaceControl.FX_SURFACE_EFFECT;
        layer.color =
            fills && (flags & SurfaceControl.NO_COLOR_FILL) == 0
                ? Color.valueOf(Color.BLACK)
                : null;
        reparent(layer, layers.get(change.other()));
      }
      case RELEASE -> {
        layer.released = true;
        destroyIfUnreachable(layer);
      }
      case REPARENT -> reparent(layer, layers.get(change.other()));
      case Z -> {
        layer.z = (int) change.other();
        layer.relativeTo = null;
      }
      case RELATIVE_Z -> {
        layer.z = (int) change.value(0);
        layer.relativeTo = layers.get(change.other());
      }
      case POSITION -> {
        layer.x = change.value(0);
        layer.y = change.value(1);
      }
      case MATRIX -> layer.matrix = Arrays.copyOf(change.values(), 4);
      case ALPHA -> layer.alpha = change.value(0);
      case COLOR ->
          layer.color =
              change.value(0) < 0
                  ? null
                  : Color.valueOf(change.value(0), change.value(1), change.value(2));
      case CROP -> layer.crop.set(rectangle(change));
      case DESTINATION -> layer.destination.set(rectangle(change));
      case CORNER_RADIUS -> layer.cornerRadius = change.value(0);
      case FLAGS -> {
        int mask = (int) change.value(1);
        layer.flags = (layer.flags & ~mask) | ((int) change.value(0) & mask);
      }
      case BUFFER -> {
        layer.setBuffer(new FrameBuffer(requireNonNull(change.memory())));
        layer.bufferIsOpaque = change.value(0) != 0;
      }
    }
  }

  private void reparent(Layer layer, @Nullable Layer parent) {
    if (parent != null && parent.isWithin(layer)) {
      throw new IllegalArgumentException("A layer cannot be its own ancestor");
    }
    if (layer.parent != null) {
      layer.parent.children.remove(layer);
    }
    layer.parent = parent;
    if (parent != null) {
      parent.children.add(layer);
    }
    destroyIfUnreachable(layer);
  }

  private void destroyIfUnreachable(Layer layer) {
    if (layer.released && layer.parent == null) {
      layers.remove(layer.id);
      layer.setBuffer(null);
      List.copyOf(layer.children).forEach(child -> reparent(child, null));
    }
  }

  private static RectF rectangle(LayerChange change) {
    return new RectF(change.value(0), change.value(1), change.value(2), change.value(3));
  }
}

package dev.morula.server.surface;

import static java.util.Objects.requireNonNull;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Matrix;
import android.graphics.Paint;
import android.graphics.Path;
import android.graphics.Rect;
import android.graphics.RectF;
import dev.morula.runtime.surface.FrameBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Draws a display's layers into one picture. */
final class Compositor {
  private final Layer root;
  private final Canvas canvas;

  /** The layers that are ordered around each layer: its children, and its relatives. */
  private final Map<Layer, List<Layer>> around = new HashMap<>();

  private Compositor(Layer root, Canvas canvas) {
    this.root = root;
    this.canvas = canvas;
  }

  static Bitmap compose(Layer root, Rect bounds) {
    Bitmap picture = Bitmap.createBitmap(bounds.width(), bounds.height(), Bitmap.Config.ARGB_8888);
    picture.setDensity(Bitmap.DENSITY_NONE);
    picture.eraseColor(Color.BLACK);
    var compositor = new Compositor(root, new Canvas(picture));
    compositor.collect(root);
    compositor.drawInOrder(root);
    return picture;
  }

  private void collect(Layer parent) {
    for (Layer child : parent.children) {
      Layer anchor = child.relativeTo != null ? child.relativeTo : parent;
      around.computeIfAbsent(anchor, key -> new ArrayList<>()).add(child);
      collect(child);
    }
  }

  private void drawInOrder(Layer layer) {
    List<Layer> others = around.getOrDefault(layer, new ArrayList<>());
    others.sort(Comparator.comparingInt(other -> other.z));
    others.stream().filter(other -> other.z < 0).forEach(this::drawInOrder);
    if (!layer.inherits(Layer.HIDDEN) && (layer.buffer != null || layer.color != null)) {
      int saved = canvas.save();
      drawContent(layer, enter(layer));
      canvas.restoreToCount(saved);
    }
    others.stream().filter(other -> other.z >= 0).forEach(this::drawInOrder);
  }

  /** Moves the canvas into the layer's space, and returns the layer's alpha on the screen. */
  private float enter(Layer layer) {
    float alpha = layer == root ? 1 : enter(requireNonNull(layer.parent));
    float[] m = layer.matrix;
    var transform = new Matrix();
    transform.setValues(new float[] {m[0], m[2], layer.x, m[1], m[3], layer.y, 0, 0, 1});
    canvas.concat(transform);
    if (!layer.crop.isEmpty()) {
      var clip = new Path();
      clip.addRoundRect(layer.crop, layer.cornerRadius, layer.cornerRadius, Path.Direction.CW);
      canvas.clipPath(clip);
    }
    return alpha * layer.alpha;
  }

  private void drawContent(Layer layer, float alpha) {
    var paint = new Paint(Paint.FILTER_BITMAP_FLAG);
    FrameBuffer buffer = layer.buffer;
    paint.setColor(buffer == null ? requireNonNull(layer.color).toArgb() : Color.BLACK);
    paint.setAlpha(Math.round(255 * Math.clamp(alpha, 0, 1)));
    if (buffer == null) {
      canvas.drawPaint(paint);
      return;
    }
    RectF area =
        layer.destination.isEmpty()
            ? new RectF(0, 0, buffer.size().getWidth(), buffer.size().getHeight())
            : layer.destination;
    // Whoever composes is taking a screenshot, in which a secure layer is black.
    boolean secure = layer.inherits(Layer.SECURE);
    if (secure || layer.bufferIsOpaque || (layer.flags & Layer.OPAQUE) != 0) {
      canvas.drawRect(area, paint);
    }
    if (!secure) {
      Bitmap frame = buffer.toBitmap();
      canvas.drawBitmap(frame, null, area, paint);
      frame.recycle();
    }
  }
}

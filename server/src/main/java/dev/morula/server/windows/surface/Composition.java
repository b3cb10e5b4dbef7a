package dev.morula.server.windows.surface;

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
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What some layers show at one moment, bottom first. It keeps their buffers until it is closed. */
public final class Composition implements AutoCloseable {
  /** One layer's content, with what its ancestors do to it worked out. */
  private record Piece(
      Matrix transform,
      List<Path> clips,
      float alpha,
      @Nullable FrameBuffer buffer,
      RectF area,
      int color,
      boolean opaque,
      boolean secure) {}

  private final Rect bounds;
  private final List<Piece> pieces = new ArrayList<>();

  /** The layers that are ordered around each layer: its children, and its relatives. */
  private final Map<Layer, List<Layer>> around = new HashMap<>();

  /** Call it with the tree's lock held. */
  Composition(List<Layer> bottomToTop, Rect bounds) {
    this.bounds = bounds;
    bottomToTop.forEach(this::collect);
    bottomToTop.forEach(this::addInOrder);
    around.clear();
  }

  public Rect bounds() {
    return bounds;
  }

  /** Grows with every frame of every piece. */
  long frames() {
    return pieces.stream()
        .map(Piece::buffer)
        .filter(Objects::nonNull)
        .mapToLong(FrameBuffer::counter)
        .sum();
  }

  /** A screenshot, in which a secure layer is black. */
  public Bitmap toBitmap(float scale) {
    Bitmap picture = blank(scale);
    List<Bitmap> copies = new ArrayList<>();
    drawInto(
        picture,
        /* withSecure= */ false,
        buffer -> {
          copies.add(buffer.toBitmap());
          return copies.getLast();
        });
    copies.forEach(Bitmap::recycle);
    return picture;
  }

  Bitmap blank(float scale) {
    Bitmap picture =
        Bitmap.createBitmap(
            Math.max(1, Math.round(bounds.width() * scale)),
            Math.max(1, Math.round(bounds.height() * scale)),
            Bitmap.Config.ARGB_8888);
    picture.setDensity(Bitmap.DENSITY_NONE);
    return picture;
  }

  /** Fills {@code picture}, with each buffer's pixels as {@code pixels} gives them. */
  void drawInto(Bitmap picture, boolean withSecure, Function<FrameBuffer, Bitmap> pixels) {
    picture.eraseColor(Color.BLACK);
    draw(
        new Canvas(picture),
        new RectF(0, 0, picture.getWidth(), picture.getHeight()),
        withSecure,
        pixels);
  }

  /** The same over a part of a canvas. */
  void draw(Canvas canvas, RectF area, boolean withSecure, Function<FrameBuffer, Bitmap> pixels) {
    canvas.clipRect(area);
    canvas.translate(area.left, area.top);
    canvas.scale(area.width() / bounds.width(), area.height() / bounds.height());
    canvas.translate(-bounds.left, -bounds.top);
    var paint = new Paint(Paint.FILTER_BITMAP_FLAG);
    for (Piece piece : pieces) {
      int saved = canvas.save();
      piece.clips().forEach(canvas::clipPath);
      canvas.concat(piece.transform());
      paint.setColor(piece.color());
      paint.setAlpha(Math.round(255 * Math.clamp(piece.alpha(), 0, 1)));
      boolean hidden = piece.secure() && !withSecure;
      if (piece.buffer() == null) {
        canvas.drawPaint(paint);
      } else if (hidden || (piece.opaque() && !piece.equals(pieces.getFirst()))) {
        canvas.drawRect(piece.area(), paint);
      }
      if (piece.buffer() != null && !hidden) {
        canvas.drawBitmap(pixels.apply(piece.buffer()), null, piece.area(), paint);
      }
      canvas.restoreToCount(saved);
    }
  }

  @Override
  public void close() {
    pieces.stream().map(Piece::buffer).filter(Objects::nonNull).forEach(FrameBuffer::close);
    pieces.clear();
  }

  private void collect(Layer parent) {
    for (Layer child : parent.children) {
      Layer anchor = child.relativeTo != null ? child.relativeTo : parent;
      around.computeIfAbsent(anchor, _ -> new ArrayList<>()).add(child);
      collect(child);
    }
  }

  private void addInOrder(Layer layer) {
    List<Layer> others = around.getOrDefault(layer, new ArrayList<>());
    others.sort(Comparator.comparingInt(other -> other.z));
    others.stream().filter(other -> other.z < 0).forEach(this::addInOrder);
    if (!layer.inherits(Layer.HIDDEN) && (layer.buffer != null || layer.color != null)) {
      pieces.add(pieceOf(layer));
    }
    others.stream().filter(other -> other.z >= 0).forEach(this::addInOrder);
  }

  private static Piece pieceOf(Layer layer) {
    var transform = new Matrix();
    List<Path> clips = new ArrayList<>();
    float alpha = enter(layer, transform, clips);
    FrameBuffer buffer = layer.buffer == null ? null : layer.buffer.retain();
    RectF area =
        buffer != null && layer.destination.isEmpty()
            ? new RectF(0, 0, buffer.size().getWidth(), buffer.size().getHeight())
            : new RectF(layer.destination);
    int color = buffer == null ? requireNonNull(layer.color).toArgb() : Color.BLACK;
    boolean opaque = layer.bufferIsOpaque || (layer.flags & Layer.OPAQUE) != 0;
    return new Piece(
        transform, clips, alpha, buffer, area, color, opaque, layer.inherits(Layer.SECURE));
  }

  /** Moves into the layer's space, and returns the layer's alpha on the screen. */
  private static float enter(Layer layer, Matrix transform, List<Path> clips) {
    float alpha = layer.parent == null ? 1 : enter(layer.parent, transform, clips);
    float[] m = layer.matrix;
    var own = new Matrix();
    own.setValues(new float[] {m[0], m[2], layer.x, m[1], m[3], layer.y, 0, 0, 1});
    transform.preConcat(own);
    if (!layer.crop.isEmpty()) {
      var clip = new Path();
      clip.addRoundRect(layer.crop, layer.cornerRadius, layer.cornerRadius, Path.Direction.CW);
      clip.transform(transform);
      clips.add(clip);
    }
    return alpha * layer.alpha;
  }
}

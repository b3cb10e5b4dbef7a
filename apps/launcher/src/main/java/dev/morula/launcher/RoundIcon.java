package dev.morula.launcher;

import android.graphics.Bitmap;
import android.graphics.BitmapShader;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Paint;
import android.graphics.Rect;
import android.graphics.RectF;
import android.graphics.Shader;
import android.graphics.drawable.AdaptiveIconDrawable;
import android.graphics.drawable.Drawable;
import android.graphics.drawable.DrawableWrapper;
import org.jspecify.annotations.Nullable;

/** Any app's icon as a disc: an adaptive one fills it, and an older one sits on white. */
final class RoundIcon extends DrawableWrapper {
  private static final float LEGACY_INSET = 0.18f;

  private final Paint paint = new Paint(Paint.ANTI_ALIAS_FLAG);

  RoundIcon(Drawable icon) {
    super(icon);
  }

  @Override
  protected void onBoundsChange(Rect bounds) {
    if (bounds.isEmpty()) {
      return;
    }
    int side = bounds.width();
    Bitmap square = Bitmap.createBitmap(side, side, Bitmap.Config.ARGB_8888);
    var canvas = new Canvas(square);
    canvas.drawColor(Color.WHITE);
    if (getDrawable() instanceof AdaptiveIconDrawable adaptive) {
      int inset = -Math.round(side * AdaptiveIconDrawable.getExtraInsetFraction());
      paint(canvas, adaptive.getBackground(), inset);
      paint(canvas, adaptive.getForeground(), inset);
    } else {
      paint(canvas, getDrawable(), Math.round(side * LEGACY_INSET));
    }
    paint.setShader(new BitmapShader(square, Shader.TileMode.CLAMP, Shader.TileMode.CLAMP));
  }

  private static void paint(Canvas canvas, @Nullable Drawable layer, int inset) {
    if (layer != null) {
      layer.setBounds(inset, inset, canvas.getWidth() - inset, canvas.getHeight() - inset);
      layer.draw(canvas);
    }
  }

  @Override
  public void draw(Canvas canvas) {
    canvas.drawOval(new RectF(getBounds()), paint);
  }
}

package dev.morula.runtime.camera;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Paint;
import android.graphics.RectF;

/**
 * A picture, as large as it can be and yet whole in a frame of 16:9. Its corner's colour surrounds
 * it.
 */
record Still(Bitmap picture) implements Subject {
  /** How much of the sensor's short side a frame of 16:9 has. */
  private static final float WIDE_FRAME = 0.75f;

  /** From this enlargement on pixels stay square, since a smoothed barcode cannot be read. */
  private static final int SHARP = 4;

  @Override
  public void draw(Canvas canvas, int width, int height) {
    float scale =
        Math.min(
            width * (width < height ? WIDE_FRAME : 1) / picture.getWidth(),
            height * (width < height ? 1 : WIDE_FRAME) / picture.getHeight());
    float right = scale * picture.getWidth() / 2;
    float bottom = scale * picture.getHeight() / 2;
    var paint = new Paint();
    paint.setFilterBitmap(scale < SHARP);
    int corner = picture.getPixel(0, 0);
    canvas.drawColor(Color.alpha(corner) == 0xff ? corner : Color.WHITE);
    canvas.drawBitmap(picture, null, new RectF(-right, -bottom, right, bottom), paint);
  }

  @Override
  public void close() {
    picture.recycle();
  }
}

package dev.morula.runtime.camera;

import android.graphics.Canvas;
import android.graphics.Paint;

/**
 * Hills under a sun at the upper right. No two of its sides are alike, so a turn or a mirroring
 * shows.
 */
record TestScene(Lens lens) implements Subject {
  @Override
  public void draw(Canvas canvas, int width, int height) {
    var paint = new Paint(Paint.ANTI_ALIAS_FLAG);
    canvas.drawColor(0xFF8ECDF5);
    paint.setColor(0xFFFFD54F);
    canvas.drawCircle(width * 0.18f, height * -0.25f, 130, paint);
    paint.setColor(0xFF66A869);
    canvas.drawCircle(width * 0.4f, height * 0.2f + 990, 990, paint);
    paint.setColor(0xFF3B7D45);
    canvas.drawCircle(width * -0.4f, height * 0.22f + 1080, 1080, paint);
    paint.setColor(0xFF123047);
    paint.setTextSize(120);
    paint.setTextAlign(Paint.Align.CENTER);
    canvas.drawText(lens == Lens.FRONT ? "Front camera" : "Back camera", 0, -40, paint);
  }
}

package dev.morula.systemui;

import android.graphics.Canvas;
import android.graphics.LinearGradient;
import android.graphics.Paint;
import android.graphics.PixelFormat;
import android.graphics.Shader;
import android.view.Gravity;
import android.view.View;
import android.view.WindowManager;

/** The wallpaper: a few cells, as in a morula, on a soft gradient. */
final class Wallpaper implements Component {
  /** Each cell's centre and radius, as parts of the width, the height and the shorter side. */
  private static final float[][] CELLS = {
    {0.92f, 0.6f, 0.42f}, {0.4f, 0.76f, 0.36f}, {0.84f, 0.93f, 0.34f}, {0.02f, 0.98f, 0.3f}
  };

  private static final int[] LIGHT = {0xFFE9EDFF, 0xFFD5DDFB, 0x1F5B74C8};
  private static final int[] DARK = {0xFF10141F, 0xFF1C2340, 0x1A8FA5F5};

  private final Views views;
  private final Panel panel;

  Wallpaper(Views views) {
    this.views = views;
    panel =
        new Panel(views, WindowManager.LayoutParams.TYPE_WALLPAPER, "Wallpaper", Cells::new)
            .at(Gravity.FILL, Views.MATCH, Views.MATCH);
    panel.attributes.flags |= WindowManager.LayoutParams.FLAG_NOT_TOUCHABLE;
    panel.attributes.format = PixelFormat.OPAQUE;
  }

  @Override
  public void start() {
    panel.show();
  }

  @Override
  public void onConfigurationChanged() {
    panel.refresh();
  }

  private final class Cells extends View {
    Cells() {
      super(views.context);
    }

    @Override
    protected void onDraw(Canvas canvas) {
      int[] colors = views.isLight() ? LIGHT : DARK;
      var paint = new Paint();
      paint.setShader(
          new LinearGradient(0, 0, 0, getHeight(), colors[0], colors[1], Shader.TileMode.CLAMP));
      canvas.drawPaint(paint);
      paint.setShader(null);
      paint.setColor(colors[2]);
      for (float[] cell : CELLS) {
        canvas.drawCircle(
            cell[0] * getWidth(),
            cell[1] * getHeight(),
            cell[2] * Math.min(getWidth(), getHeight()),
            paint);
      }
    }
  }
}

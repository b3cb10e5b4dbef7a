package test.windows;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.graphics.Canvas;
import android.graphics.Color;
import android.view.Surface;

/** Paints, in a process of its own, on the surface that it is sent. */
public class Painter extends BroadcastReceiver {
  @Override
  public void onReceive(Context context, Intent intent) {
    Surface surface = intent.getParcelableExtra("surface", Surface.class);
    for (int color : new int[] {Color.RED, Color.BLUE}) {
      Canvas canvas = surface.lockCanvas(null);
      canvas.drawColor(color);
      surface.unlockCanvasAndPost(canvas);
    }
  }
}

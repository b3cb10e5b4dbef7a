package test.ndk;

import android.app.Activity;
import android.os.Bundle;
import android.view.SurfaceHolder;
import android.view.SurfaceView;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Has native code fill the screen with red. */
public class Drawing extends Activity implements SurfaceHolder.Callback {
  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    var view = new SurfaceView(this);
    view.getHolder().addCallback(this);
    setContentView(view);
  }

  @Override
  public void surfaceChanged(SurfaceHolder holder, int format, int width, int height) {
    try {
      Checks.run_check("window", "", holder.getSurface());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void surfaceCreated(SurfaceHolder holder) {}

  @Override
  public void surfaceDestroyed(SurfaceHolder holder) {}
}

package test.gl;

import android.app.Activity;
import android.graphics.SurfaceTexture;
import android.opengl.EGL14;
import android.opengl.GLSurfaceView;
import android.os.Bundle;
import android.view.TextureView;
import android.widget.LinearLayout;
import java.nio.ByteBuffer;
import javax.microedition.khronos.egl.EGLConfig;
import javax.microedition.khronos.opengles.GL10;

/**
 * Blue over red twice: by OpenGL ES 1 in a GLSurfaceView on the left, and by 3 in a TextureView.
 */
public class Views extends Activity implements GLSurfaceView.Renderer {
  private int width;
  private int height;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    var surface = new GLSurfaceView(this);
    surface.setRenderer(this);
    surface.setRenderMode(GLSurfaceView.RENDERMODE_WHEN_DIRTY);
    var texture = new TextureView(this);
    texture.setSurfaceTextureListener(new Painter());
    var row = new LinearLayout(this);
    row.addView(surface, new LinearLayout.LayoutParams(0, -1, 1));
    row.addView(texture, new LinearLayout.LayoutParams(0, -1, 1));
    setContentView(row);
  }

  @Override
  public void onSurfaceCreated(GL10 gl, EGLConfig config) {}

  @Override
  public void onSurfaceChanged(GL10 gl, int width, int height) {
    this.width = width;
    this.height = height;
  }

  @Override
  public void onDrawFrame(GL10 gl) {
    gl.glViewport(0, 0, width, height);
    gl.glClearColor(1, 0, 0, 1);
    gl.glClear(GL10.GL_COLOR_BUFFER_BIT);
    gl.glLoadIdentity();
    gl.glOrthof(0, 1, 0, 2, -1, 1);
    gl.glColor4x(0, 0, 1 << 16, 1 << 16);
    gl.glEnableClientState(GL10.GL_VERTEX_ARRAY);
    gl.glVertexPointer(
        2,
        GL10.GL_BYTE,
        0,
        ByteBuffer.allocateDirect(8).put(new byte[] {0, 1, 1, 1, 0, 2, 1, 2}).position(0));
    gl.glDrawArrays(GL10.GL_TRIANGLE_STRIP, 0, 4);
  }

  private static final class Painter implements TextureView.SurfaceTextureListener {
    @Override
    public void onSurfaceTextureAvailable(SurfaceTexture texture, int width, int height) {
      try (var current = new Current(texture)) {
        Current.paintHalves(width, height);
        EGL14.eglSwapBuffers(current.display, current.surface);
      }
    }

    @Override
    public void onSurfaceTextureSizeChanged(SurfaceTexture texture, int width, int height) {
      onSurfaceTextureAvailable(texture, width, height);
    }

    @Override
    public boolean onSurfaceTextureDestroyed(SurfaceTexture texture) {
      return true;
    }

    @Override
    public void onSurfaceTextureUpdated(SurfaceTexture texture) {}
  }
}

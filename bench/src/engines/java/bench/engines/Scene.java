package bench.engines;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.app.Activity;
import android.opengl.EGL14;
import android.opengl.GLES20;
import android.opengl.GLSurfaceView;
import android.os.Bundle;
import android.util.Log;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import javax.microedition.khronos.egl.EGLConfig;
import javax.microedition.khronos.opengles.GL10;

/** Blended sprites, one call each, as fast as they can be drawn. {@code scene.c} does the same. */
public class Scene extends Activity implements GLSurfaceView.Renderer {
  private static final int SPRITES = 500;
  private static final int WARM_UP = 60;
  private static final int FRAMES = 120;

  private final FloatBuffer corners =
      ByteBuffer.allocateDirect(32).order(ByteOrder.nativeOrder()).asFloatBuffer();
  private int place;
  private int frame;
  private long started;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    var view = new GLSurfaceView(this);
    view.getHolder().setFixedSize(1080, 1920);
    view.setEGLContextClientVersion(2);
    view.setEGLConfigChooser(8, 8, 8, 8, 0, 0);
    view.setRenderer(this);
    setContentView(view);
  }

  @Override
  public void onSurfaceCreated(GL10 gl, EGLConfig config) {
    EGL14.eglSwapInterval(EGL14.eglGetCurrentDisplay(), 0);
    int program = GLES20.glCreateProgram();
    attach(program, GLES20.GL_VERTEX_SHADER, "scene.vert");
    attach(program, GLES20.GL_FRAGMENT_SHADER, "scene.frag");
    GLES20.glLinkProgram(program);
    GLES20.glUseProgram(program);
    corners.put(new float[] {-1, -1, 1, -1, -1, 1, 1, 1}).position(0);
    GLES20.glVertexAttribPointer(0, 2, GLES20.GL_FLOAT, false, 0, corners);
    GLES20.glEnableVertexAttribArray(0);
    GLES20.glEnable(GLES20.GL_BLEND);
    GLES20.glBlendFunc(GLES20.GL_ONE, GLES20.GL_ONE_MINUS_SRC_ALPHA);
    place = GLES20.glGetUniformLocation(program, "place");
  }

  private void attach(int program, int type, String asset) {
    int shader = GLES20.glCreateShader(type);
    try (InputStream source = getAssets().open(asset)) {
      GLES20.glShaderSource(shader, new String(source.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    GLES20.glCompileShader(shader);
    GLES20.glAttachShader(program, shader);
  }

  @Override
  public void onSurfaceChanged(GL10 gl, int width, int height) {
    GLES20.glViewport(0, 0, width, height);
  }

  @Override
  public void onDrawFrame(GL10 gl) {
    if (frame == WARM_UP) {
      started = System.nanoTime();
    } else if (frame == WARM_UP + FRAMES) {
      Log.i("Engines", "scene " + 60_000_000_000L * FRAMES / (System.nanoTime() - started));
    }
    GLES20.glClear(GLES20.GL_COLOR_BUFFER_BIT);
    for (int sprite = 0; sprite < SPRITES; sprite++) {
      GLES20.glUniform2f(place, sprite, frame);
      GLES20.glDrawArrays(GLES20.GL_TRIANGLE_STRIP, 0, 4);
    }
    frame++;
  }
}

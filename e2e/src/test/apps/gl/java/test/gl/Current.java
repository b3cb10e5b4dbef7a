package test.gl;

import android.opengl.EGL14;
import android.opengl.EGLConfig;
import android.opengl.EGLContext;
import android.opengl.EGLDisplay;
import android.opengl.EGLExt;
import android.opengl.EGLSurface;
import android.opengl.GLES20;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;

/** An ES 3 context, current on a window or on four pixels of its own. */
final class Current implements AutoCloseable {
  final EGLDisplay display = EGL14.eglGetDisplay(EGL14.EGL_DEFAULT_DISPLAY);
  final EGLConfig config;
  final EGLSurface surface;
  private final EGLContext context;

  Current(Object window) {
    int[] version = new int[2];
    EGL14.eglInitialize(display, version, 0, version, 1);
    int[] wanted = {
      EGL14.EGL_RED_SIZE,
      8,
      EGL14.EGL_ALPHA_SIZE,
      8,
      EGL14.EGL_RENDERABLE_TYPE,
      EGL14.EGL_OPENGL_ES2_BIT,
      EGLExt.EGL_RECORDABLE_ANDROID,
      1,
      EGL14.EGL_NONE
    };
    var configs = new EGLConfig[1];
    EGL14.eglChooseConfig(display, wanted, 0, configs, 0, 1, new int[1], 0);
    config = configs[0];
    context =
        EGL14.eglCreateContext(
            display,
            config,
            EGL14.EGL_NO_CONTEXT,
            new int[] {EGL14.EGL_CONTEXT_CLIENT_VERSION, 3, EGL14.EGL_NONE},
            0);
    surface =
        window != null
            ? EGL14.eglCreateWindowSurface(display, config, window, null, 0)
            : EGL14.eglCreatePbufferSurface(
                display,
                config,
                new int[] {EGL14.EGL_WIDTH, 2, EGL14.EGL_HEIGHT, 2, EGL14.EGL_NONE},
                0);
    EGL14.eglMakeCurrent(display, surface, surface, context);
  }

  /** Red, with the upper half blue. */
  static void paintHalves(int width, int height) {
    GLES20.glClearColor(1, 0, 0, 1);
    GLES20.glClear(GLES20.GL_COLOR_BUFFER_BIT);
    GLES20.glEnable(GLES20.GL_SCISSOR_TEST);
    GLES20.glScissor(0, height / 2, width, height / 2);
    GLES20.glClearColor(0, 0, 1, 1);
    GLES20.glClear(GLES20.GL_COLOR_BUFFER_BIT);
    GLES20.glDisable(GLES20.GL_SCISSOR_TEST);
  }

  static int shader(int type, String source) {
    int shader = GLES20.glCreateShader(type);
    GLES20.glShaderSource(shader, source);
    GLES20.glCompileShader(shader);
    return shader;
  }

  /** Covers the surface with the bound texture, and returns the program. */
  static int drawTexture(String sampler, float[] matrix) {
    int program = GLES20.glCreateProgram();
    GLES20.glAttachShader(
        program,
        shader(
            GLES20.GL_VERTEX_SHADER,
            "attribute vec4 at; uniform mat4 m; varying vec2 uv;"
                + " void main() { gl_Position = at; uv = (m * vec4(at.xy / 2. + .5, 0, 1)).xy; }"));
    GLES20.glAttachShader(
        program,
        shader(
            GLES20.GL_FRAGMENT_SHADER,
            "#extension GL_OES_EGL_image_external : require\nprecision mediump float; uniform "
                + sampler
                + " t; varying vec2 uv; void main() { gl_FragColor = texture2D(t, uv); }"));
    GLES20.glBindAttribLocation(program, 0, "at");
    GLES20.glLinkProgram(program);
    GLES20.glUseProgram(program);
    GLES20.glUniformMatrix4fv(GLES20.glGetUniformLocation(program, "m"), 1, false, matrix, 0);
    FloatBuffer corners =
        ByteBuffer.allocateDirect(32).order(ByteOrder.nativeOrder()).asFloatBuffer();
    GLES20.glVertexAttribPointer(
        0,
        2,
        GLES20.GL_FLOAT,
        false,
        0,
        corners.put(new float[] {-1, -1, 1, -1, -1, 1, 1, 1}).position(0));
    GLES20.glEnableVertexAttribArray(0);
    GLES20.glDrawElements(
        GLES20.GL_TRIANGLE_STRIP,
        4,
        GLES20.GL_UNSIGNED_BYTE,
        ByteBuffer.wrap(new byte[] {0, 1, 2, 3}));
    Reference.reachabilityFence(corners);
    return program;
  }

  /** As red, green, blue and alpha in hexadecimal, with y from the bottom. */
  static String pixel(int x, int y) {
    ByteBuffer pixel = ByteBuffer.allocate(4);
    GLES20.glReadPixels(x, y, 1, 1, GLES20.GL_RGBA, GLES20.GL_UNSIGNED_BYTE, pixel);
    return String.format("%08x", pixel.getInt());
  }

  @Override
  public void close() {
    EGL14.eglMakeCurrent(display, EGL14.EGL_NO_SURFACE, EGL14.EGL_NO_SURFACE, EGL14.EGL_NO_CONTEXT);
    EGL14.eglDestroySurface(display, surface);
    EGL14.eglDestroyContext(display, context);
    EGL14.eglTerminate(display);
  }
}

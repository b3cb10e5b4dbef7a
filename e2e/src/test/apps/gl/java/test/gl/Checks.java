package test.gl;

import android.app.ActivityManager;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.PixelFormat;
import android.graphics.SurfaceTexture;
import android.media.Image;
import android.media.ImageReader;
import android.opengl.EGL14;
import android.opengl.EGLExt;
import android.opengl.ETC1;
import android.opengl.ETC1Util;
import android.opengl.GLES20;
import android.opengl.GLES30;
import android.opengl.GLUtils;
import android.opengl.Matrix;
import android.opengl.Visibility;
import android.view.Surface;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import test.shared.Answers;

/** OpenGL ES and images, with nothing on the screen. */
public class Checks extends Answers {
  @Override
  protected Object answer(String question, String argument) throws Exception {
    return switch (question) {
      case "version" ->
          getContext()
              .getSystemService(ActivityManager.class)
              .getDeviceConfigurationInfo()
              .getGlEsVersion();
      case "reader" -> reader(Integer.decode(argument));
      case "abandoned" -> abandoned();
      case "resized" -> resized();
      case "writer" -> Images.written();
      case "canvas" -> Images.drawn();
      case "hardware" -> Images.hardware(argument);
      case "visibility" -> visibility();
      default -> {
        try (var current = new Current(null)) {
          yield inContext(question, current);
        }
      }
    };
  }

  private static Object inContext(String question, Current current) {
    switch (question) {
      case "strings" -> {
        int broken = Current.shader(GLES20.GL_VERTEX_SHADER, "nonsense");
        int[] size = new int[2];
        String name =
            GLES20.glGetActiveAttrib(
                Current.drawTexture("sampler2D", identity()), 0, size, 0, size, 1);
        return GLES20.glGetString(GLES20.GL_VERSION).substring(0, 13)
            + " "
            + GLES20.glGetShaderSource(broken)
            + " "
            + GLES20.glGetShaderInfoLog(broken).contains("error")
            + " "
            + name
            + " "
            + size[0]
            + " "
            + (size[1] == GLES20.GL_FLOAT_VEC4);
      }
      case "short" -> GLES20.glGetIntegerv(GLES20.GL_VIEWPORT, new int[4], 1);
      case "few" -> GLES20.glUniformMatrix4fv(0, 2, false, identity(), 0);
      case "indirect" ->
          GLES20.glVertexAttribPointer(0, 2, GLES20.GL_FLOAT, false, 0, FloatBuffer.allocate(8));
      case "endless" ->
          EGL14.eglChooseConfig(
              current.display, new int[] {EGL14.EGL_RED_SIZE, 8}, 0, null, 0, 0, new int[1], 0);
      case "booleans" -> {
        boolean[] mask = new boolean[5];
        GLES20.glColorMask(true, false, false, true);
        GLES20.glGetBooleanv(GLES20.GL_COLOR_WRITEMASK, mask, 1);
        return Arrays.toString(mask);
      }
      case "mapped" -> {
        GLES20.glBindBuffer(GLES20.GL_ARRAY_BUFFER, 1);
        GLES20.glBufferData(
            GLES20.GL_ARRAY_BUFFER,
            3,
            ByteBuffer.wrap(new byte[] {1, 2, 3, 4}).position(1),
            GLES20.GL_STATIC_DRAW);
        var mapped =
            (ByteBuffer)
                GLES30.glMapBufferRange(GLES20.GL_ARRAY_BUFFER, 1, 2, GLES30.GL_MAP_READ_BIT);
        return mapped.get(0)
            + " "
            + mapped.capacity()
            + " "
            + GLES30
                .glGetBufferPointerv(GLES20.GL_ARRAY_BUFFER, GLES30.GL_BUFFER_MAP_POINTER)
                .capacity();
      }
      case "bitmap" -> {
        GLUtils.texImage2D(
            GLES20.GL_TEXTURE_2D,
            0,
            Bitmap.createBitmap(new int[] {0xff112233}, 1, 1, Bitmap.Config.ARGB_8888),
            0);
        Current.drawTexture("sampler2D", identity());
        return Current.pixel(0, 0);
      }
      case "etc1" -> {
        return etc1();
      }
      case "external" -> {
        return external();
      }
      default -> throw new IllegalArgumentException(question);
    }
    return "accepted";
  }

  private static float[] identity() {
    float[] matrix = new float[16];
    Matrix.setIdentityM(matrix, 0);
    return matrix;
  }

  /** The driver decodes what we encode as we do, and it is near the picture. */
  private static String etc1() {
    ByteBuffer picture =
        ByteBuffer.allocateDirect(12)
            .put(new byte[] {90, 40, 10, 90, 40, 10, 110, 60, 30, 110, 60, 30});
    ETC1Util.ETC1Texture texture = ETC1Util.compressTexture(picture.position(0), 2, 2, 3, 6);
    GLES20.glCompressedTexImage2D(
        GLES20.GL_TEXTURE_2D, 0, ETC1.ETC1_RGB8_OES, 2, 2, 0, 8, texture.getData());
    GLES20.glTexParameteri(GLES20.GL_TEXTURE_2D, GLES20.GL_TEXTURE_MIN_FILTER, GLES20.GL_NEAREST);
    Current.drawTexture("sampler2D", identity());
    ByteBuffer ours = ByteBuffer.allocateDirect(12);
    ETC1.decodeImage(texture.getData(), ours, 2, 2, 3, 6);
    boolean near =
        IntStream.range(0, 12).allMatch(i -> Math.abs(ours.get(i) - picture.get(i)) < 10);
    return near + " " + Current.pixel(0, 1).equals(String.format("%08x", ours.getInt(6) | 0xff));
  }

  /** A canvas draws blue over red, twice, and OpenGL shows it the right way up. */
  private static String external() {
    var texture = new SurfaceTexture(7);
    texture.setDefaultBufferSize(8, 8);
    var surface = new Surface(texture);
    String seen = "";
    for (int top : new int[] {Color.BLUE, Color.GREEN}) {
      Canvas canvas = surface.lockCanvas(null);
      canvas.drawColor(Color.RED);
      canvas.clipRect(0, 0, 8, 4);
      canvas.drawColor(top);
      surface.unlockCanvasAndPost(canvas);
      texture.updateTexImage();
      float[] matrix = new float[16];
      texture.getTransformMatrix(matrix);
      Current.drawTexture("samplerExternalOES", matrix);
      seen += Current.pixel(0, 1) + " " + Current.pixel(0, 0) + " ";
    }
    surface.release();
    texture.release();
    return seen + (texture.getTimestamp() > 0) + " " + GLES20.glGetError();
  }

  private static String reader(int format) {
    try (var reader = ImageReader.newInstance(4, 4, format, 1);
        var current = new Current(reader.getSurface())) {
      Current.paintHalves(4, 4);
      EGLExt.eglPresentationTimeANDROID(current.display, current.surface, 1234);
      EGL14.eglSwapBuffers(current.display, current.surface);
      try (Image image = reader.acquireNextImage()) {
        ByteBuffer bytes = image.getPlanes()[0].getBuffer().order(ByteOrder.BIG_ENDIAN);
        return String.format(
            "%08x %08x %d %b",
            bytes.getInt(0),
            bytes.getInt(bytes.limit() - 4),
            image.getTimestamp(),
            EGL14.eglGetCurrentSurface(EGL14.EGL_DRAW).equals(current.surface));
      }
    }
  }

  private static String abandoned() {
    var reader = ImageReader.newInstance(4, 4, PixelFormat.RGBA_8888, 1);
    try (var current = new Current(reader.getSurface())) {
      Object second =
          EGL14.eglCreateWindowSurface(
              current.display, current.config, reader.getSurface(), null, 0);
      reader.close();
      return EGL14.EGL_NO_SURFACE.equals(second)
          + " "
          + EGL14.eglSwapBuffers(current.display, current.surface)
          + " "
          + GLUtils.getEGLErrorString(EGL14.eglGetError());
    }
  }

  private static String resized() {
    var texture = new SurfaceTexture(false);
    texture.setDefaultBufferSize(4, 4);
    try (var current = new Current(texture)) {
      texture.setDefaultBufferSize(16, 8);
      EGL14.eglSwapBuffers(current.display, current.surface);
      int[] width = new int[1];
      EGL14.eglQuerySurface(current.display, current.surface, EGL14.EGL_WIDTH, width, 0);
      Current.paintHalves(16, 8);
      return width[0] + " " + Current.pixel(15, 7);
    } finally {
      texture.release();
    }
  }

  private static String visibility() {
    int[] seen = new int[2];
    int count =
        Visibility.frustumCullSpheres(
            identity(), 0, new float[] {3, 0, 0, 1, 1.5f, 0, 0, 1}, 0, 2, seen, 0, 2);
    float[] points = {0, 0, 0, 6, 0, 0, 0, 8, 0};
    float[] sphere = new float[4];
    Visibility.computeBoundingSphere(points, 0, 3, sphere, 0);
    return count
        + " "
        + seen[0]
        + " "
        + Arrays.toString(sphere)
        + " "
        + Visibility.visibilityTest(identity(), 0, points, 0, new char[] {0, 1, 2}, 0, 3);
  }
}

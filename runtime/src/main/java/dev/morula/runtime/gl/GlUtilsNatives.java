package dev.morula.runtime.gl;

import android.graphics.Bitmap;
import android.opengl.GLES20;
import android.opengl.GLES30;
import android.opengl.GLUtils;
import dev.morula.runtime.link.Serves;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A bitmap as a texture. */
@Serves(GLUtils.class)
public final class GlUtilsNatives {
  private static final int UNKNOWN = -1;

  private record Layout(int internalFormat, int format, int type) {}

  private static final Map<Bitmap.Config, Layout> LAYOUTS =
      Map.of(
          Bitmap.Config.ARGB_8888,
              new Layout(GLES20.GL_RGBA, GLES20.GL_RGBA, GLES20.GL_UNSIGNED_BYTE),
          Bitmap.Config.ARGB_4444,
              new Layout(GLES20.GL_RGBA, GLES20.GL_RGBA, GLES20.GL_UNSIGNED_SHORT_4_4_4_4),
          Bitmap.Config.RGB_565,
              new Layout(GLES20.GL_RGB, GLES20.GL_RGB, GLES20.GL_UNSIGNED_SHORT_5_6_5),
          Bitmap.Config.ALPHA_8,
              new Layout(GLES20.GL_ALPHA, GLES20.GL_ALPHA, GLES20.GL_UNSIGNED_BYTE),
          Bitmap.Config.RGBA_F16,
              new Layout(GLES30.GL_RGBA16F, GLES20.GL_RGBA, GLES30.GL_HALF_FLOAT));

  private GlUtilsNatives() {}

  public static int native_getInternalFormat(Bitmap bitmap) {
    Layout layout = layoutOf(bitmap, UNKNOWN, UNKNOWN);
    return layout == null ? UNKNOWN : layout.internalFormat;
  }

  public static int native_getType(Bitmap bitmap) {
    Layout layout = layoutOf(bitmap, UNKNOWN, UNKNOWN);
    return layout == null ? UNKNOWN : layout.type;
  }

  public static int native_texImage2D(
      int target, int level, int format, Bitmap bitmap, int type, int border) {
    Layout layout = layoutOf(bitmap, format, type);
    if (layout == null) {
      return UNKNOWN;
    }
    GLES20.glTexImage2D(
        target,
        level,
        layout.internalFormat,
        bitmap.getWidth(),
        bitmap.getHeight(),
        border,
        layout.format,
        layout.type,
        pixelsOf(bitmap));
    return 0;
  }

  public static int native_texSubImage2D(
      int target, int level, int x, int y, Bitmap bitmap, int format, int type) {
    Layout layout = layoutOf(bitmap, format, type);
    if (layout == null) {
      return UNKNOWN;
    }
    GLES20.glTexSubImage2D(
        target,
        level,
        x,
        y,
        bitmap.getWidth(),
        bitmap.getHeight(),
        layout.format,
        layout.type,
        pixelsOf(bitmap));
    return 0;
  }

  /** The bitmap's own, with what the caller has chosen if pixels of that size can be read so. */
  private static @Nullable Layout layoutOf(Bitmap bitmap, int format, int type) {
    Layout own = bitmap.getConfig() == null ? null : LAYOUTS.get(bitmap.getConfig());
    if (own == null || (type != UNKNOWN && type != own.type)) {
      return null;
    } else if (format == UNKNOWN || format == own.format) {
      return own;
    } else if (format == GLES30.GL_SRGB8_ALPHA8 && bitmap.getConfig() == Bitmap.Config.ARGB_8888) {
      return new Layout(format, own.format, own.type);
    }
    return format == GLES20.GL_LUMINANCE && own.format == GLES20.GL_ALPHA
        ? new Layout(format, format, own.type)
        : format == own.internalFormat ? own : null;
  }

  /** With room for the padding that the driver expects after each row of an odd width. */
  private static Buffer pixelsOf(Bitmap bitmap) {
    ByteBuffer pixels =
        ByteBuffer.allocate(bitmap.getByteCount() + Long.BYTES * bitmap.getHeight());
    bitmap.copyPixelsToBuffer(pixels);
    return pixels.clear();
  }
}

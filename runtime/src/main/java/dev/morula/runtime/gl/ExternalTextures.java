package dev.morula.runtime.gl;

import static java.util.Objects.requireNonNull;

import android.graphics.SurfaceTexture;
import android.opengl.EGL15;
import android.opengl.GLES11Ext;
import android.opengl.GLES20;
import android.system.OsConstants;
import android.util.Log;
import android.util.Size;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.surface.BufferFormat;
import dev.morula.runtime.surface.QueuedFrame;
import dev.morula.runtime.surface.Texture;

/**
 * A SurfaceTexture's frame is a texture of our own context, which the app's sees as an EGL image.
 */
@Serves(SurfaceTexture.class)
@Ignores(reason = "The producer has buffers of its own", methods = "nativeReleaseTexImage")
public final class ExternalTextures {
  private static final int INVALID_OPERATION = -OsConstants.ENOSYS;

  private static final class Frame implements Texture.Image {
    final Size size;
    final BufferFormat format;
    int name;
    long image;

    Frame(QueuedFrame first) {
      size = first.size();
      format = first.format();
    }

    void upload(long context, QueuedFrame frame) {
      int order = OwnContext.formatOf(format);
      int type =
          format == BufferFormat.RGB_565 ? GLES20.GL_UNSIGNED_SHORT_5_6_5 : GLES20.GL_UNSIGNED_BYTE;
      if (name == 0) {
        int[] names = new int[1];
        GLES20.glGenTextures(1, names, 0);
        name = names[0];
        GLES20.glBindTexture(GLES20.GL_TEXTURE_2D, name);
        GLES20.glTexParameteri(
            GLES20.GL_TEXTURE_2D, GLES20.GL_TEXTURE_MIN_FILTER, GLES20.GL_LINEAR);
        GLES20.glTexImage2D(
            GLES20.GL_TEXTURE_2D,
            0,
            order,
            size.getWidth(),
            size.getHeight(),
            0,
            order,
            type,
            null);
        image =
            Driver.call(
                "eglCreateImage", Egl.eglGetDisplay(), context, EGL15.EGL_GL_TEXTURE_2D, name, 0);
      }
      GLES20.glBindTexture(GLES20.GL_TEXTURE_2D, name);
      GLES20.glTexSubImage2D(
          GLES20.GL_TEXTURE_2D,
          0,
          0,
          0,
          size.getWidth(),
          size.getHeight(),
          order,
          type,
          frame.pixels());
    }

    @Override
    public void delete() {
      Driver.call("eglDestroyImage", Egl.eglGetDisplay(), image);
      OwnContext.run(0, _ -> GLES20.glDeleteTextures(1, new int[] {name}, 0));
    }
  }

  private ExternalTextures() {}

  public static void nativeUpdateTexImage(SurfaceTexture owner) {
    Texture texture = Texture.of(owner);
    synchronized (texture) {
      if (!texture.queue.isAlive()) {
        throw new RuntimeException("Error during updateTexImage (see logcat for details)");
      } else if (!texture.attached || Egl.eglGetCurrentContext() == 0) {
        Log.e("SurfaceTexture", "updateTexImage: not attached to a current OpenGL ES context");
        throw new IllegalStateException(
            "Unable to update texture contents (see logcat for details)");
      }
      texture.queue.readLastFrame(frame -> take(texture, frame));
      bind(texture);
    }
  }

  public static int nativeAttachToGLContext(SurfaceTexture owner, int name) {
    Texture texture = Texture.of(owner);
    synchronized (texture) {
      if (texture.attached || Egl.eglGetCurrentContext() == 0) {
        Log.e(
            "SurfaceTexture", "attachToContext: attached already, or there is no current context");
        return INVALID_OPERATION;
      }
      texture.attached = true;
      texture.name = name;
      bind(texture);
      return 0;
    }
  }

  public static int nativeDetachFromGLContext(SurfaceTexture owner) {
    Texture texture = Texture.of(owner);
    synchronized (texture) {
      if (!texture.attached) {
        Log.e("SurfaceTexture", "detachFromContext: not attached to a GL context");
        return INVALID_OPERATION;
      }
      if (texture.image != null) {
        GLES20.glDeleteTextures(1, new int[] {texture.name}, 0);
      }
      texture.attached = false;
      return 0;
    }
  }

  private static void take(Texture texture, QueuedFrame queued) {
    if (!(texture.image instanceof Frame last
        && last.size.equals(queued.size())
        && last.format == queued.format())) {
      if (texture.image != null) {
        texture.image.delete();
      }
      texture.image = new Frame(queued);
    }
    var frame = (Frame) requireNonNull(texture.image);
    OwnContext.run(0, context -> frame.upload(context, queued));
    texture.timestampNanos = queued.timestampNanos();
  }

  private static void bind(Texture texture) {
    GLES20.glBindTexture(GLES11Ext.GL_TEXTURE_EXTERNAL_OES, texture.name);
    if (texture.image instanceof Frame frame) {
      Driver.call("glEGLImageTargetTexture2DOES", GLES11Ext.GL_TEXTURE_EXTERNAL_OES, frame.image);
    }
  }
}

package dev.morula.runtime.gl;

import android.opengl.EGL14;
import android.opengl.EGL15;
import android.opengl.EGLConfig;
import android.opengl.EGLContext;
import android.opengl.EGLDisplay;
import android.opengl.EGLImage;
import android.opengl.EGLObjectHandle;
import android.opengl.EGLSurface;
import android.opengl.EGLSync;
import com.google.android.gles_jni.EGLConfigImpl;
import com.google.android.gles_jni.EGLContextImpl;
import com.google.android.gles_jni.EGLDisplayImpl;
import com.google.android.gles_jni.EGLSurfaceImpl;
import dev.morula.runtime.link.Hidden;

/** The classes in which Android's two Java interfaces to EGL wrap its handles. */
final class EglObjects {
  private EglObjects() {}

  static long handleOf(Object object) {
    return switch (object) {
      case EGLObjectHandle handle -> handle.getNativeHandle();
      case EGLDisplayImpl display -> mEGLDisplay(display);
      case EGLContextImpl context -> mEGLContext(context);
      case EGLSurfaceImpl surface -> mEGLSurface(surface);
      case EGLConfigImpl config -> mEGLConfig(config);
      default -> 0;
    };
  }

  /** Apps compare with the constants for none by identity. */
  static Object wrap(Class<?> type, long handle) {
    if (type == EGLDisplay.class) {
      return handle == 0 ? EGL14.EGL_NO_DISPLAY : newDisplay(handle);
    } else if (type == EGLContext.class) {
      return handle == 0 ? EGL14.EGL_NO_CONTEXT : newContext(handle);
    } else if (type == EGLSurface.class) {
      return handle == 0 ? EGL14.EGL_NO_SURFACE : newSurface(handle);
    } else if (type == EGLSync.class) {
      return handle == 0 ? EGL15.EGL_NO_SYNC : newSync(handle);
    } else if (type == EGLImage.class) {
      return handle == 0 ? EGL15.EGL_NO_IMAGE : newImage(handle);
    }
    return type == EGLConfig.class ? newConfig(handle) : newOldConfig(handle);
  }

  /** What a class's {@code _nativeClassInit} does. */
  static void defineNone(String owner) {
    if (owner.endsWith("EGL14")) {
      EGL14.EGL_NO_DISPLAY = newDisplay(0);
      EGL14.EGL_NO_CONTEXT = newContext(0);
      EGL14.EGL_NO_SURFACE = newSurface(0);
    } else if (owner.endsWith("EGL15")) {
      EGL_NO_DISPLAY(EGL14.EGL_NO_DISPLAY);
      EGL_NO_CONTEXT(EGL14.EGL_NO_CONTEXT);
      EGL_NO_SURFACE(EGL14.EGL_NO_SURFACE);
      EGL_NO_SYNC(newSync(0));
      EGL_NO_IMAGE(newImage(0));
    }
  }

  @Hidden(value = EGLDisplay.class, member = "<init>")
  private static native EGLDisplay newDisplay(long handle);

  @Hidden(value = EGLContext.class, member = "<init>")
  private static native EGLContext newContext(long handle);

  @Hidden(value = EGLSurface.class, member = "<init>")
  private static native EGLSurface newSurface(long handle);

  @Hidden(value = EGLSync.class, member = "<init>")
  private static native EGLSync newSync(long handle);

  @Hidden(value = EGLImage.class, member = "<init>")
  private static native EGLImage newImage(long handle);

  @Hidden(value = EGLConfig.class, member = "<init>")
  private static native EGLConfig newConfig(long handle);

  @Hidden(value = EGLConfigImpl.class, member = "<init>")
  private static native EGLConfigImpl newOldConfig(long handle);

  @Hidden(EGLDisplayImpl.class)
  private static native long mEGLDisplay(EGLDisplayImpl object);

  @Hidden(EGLContextImpl.class)
  private static native long mEGLContext(EGLContextImpl object);

  @Hidden(EGLSurfaceImpl.class)
  private static native long mEGLSurface(EGLSurfaceImpl object);

  @Hidden(EGLConfigImpl.class)
  private static native long mEGLConfig(EGLConfigImpl object);

  @Hidden(EGL15.class)
  private static native void EGL_NO_DISPLAY(EGLDisplay none);

  @Hidden(EGL15.class)
  private static native void EGL_NO_CONTEXT(EGLContext none);

  @Hidden(EGL15.class)
  private static native void EGL_NO_SURFACE(EGLSurface none);

  @Hidden(EGL15.class)
  private static native void EGL_NO_SYNC(EGLSync none);

  @Hidden(EGL15.class)
  private static native void EGL_NO_IMAGE(EGLImage none);
}

package dev.morula.runtime.graphics;

import android.opengl.GLES20;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(GLES20.class)
@Ignores(
    reason = "No thread has a context, and without one these do nothing on a phone either",
    methods = {"_nativeClassInit", "glGetError", "glGetIntegerv", "glGetString"})
final class Gles20Natives {
  private Gles20Natives() {}
}

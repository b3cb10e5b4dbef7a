package dev.morula.runtime.graphics;

import android.opengl.GLES10;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(GLES10.class)
@Ignores(
    reason = "No thread has a context, and without one these do nothing on a phone either",
    methods = {"_nativeClassInit", "glGetError", "glGetIntegerv", "glGetString"})
final class Gles10Natives {
  private Gles10Natives() {}
}

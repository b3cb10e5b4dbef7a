package dev.morula.runtime.surface;

import dev.morula.runtime.sys.Handles;
import android.hardware.OverlayProperties;
import dev.morula.runtime.link.Serves;
@Serves(OverlayProperties.class)
public final class OverlayPropertiesNatives {
  private OverlayPropertiesNatives() {}

  /** The display has no overlay planes, so there is no instance to free. */
  public static long nGetDestructor() {
    return Handles.NO_FINALIZER;
  }
}

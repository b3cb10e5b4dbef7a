package dev.morula.runtime.surface;

import android.hardware.OverlayProperties;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;

@Serves(OverlayProperties.class)
public final class OverlayPropertiesNatives {
  private OverlayPropertiesNatives() {}

  /** The display has no overlay planes, so there is no instance to free. */
  public static long nGetDestructor() {
    return Handles.NO_FINALIZER;
  }
}

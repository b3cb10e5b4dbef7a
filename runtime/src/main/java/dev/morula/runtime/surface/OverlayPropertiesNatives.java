package dev.morula.runtime.surface;

import android.hardware.OverlayProperties;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;

@Serves(OverlayProperties.class)
@Ignores(
    reason = "The display has no overlay planes",
    methods = {
      "nCreateDefault",
      "nReadOverlayPropertiesFromParcel",
      "nWriteOverlayPropertiesToParcel",
      "nSupportMixedColorSpaces",
      "nIsCombinationSupported",
      "nGetLutProperties"
    })
public final class OverlayPropertiesNatives {
  private OverlayPropertiesNatives() {}

  public static long nGetDestructor() {
    return Handles.NO_FINALIZER;
  }
}

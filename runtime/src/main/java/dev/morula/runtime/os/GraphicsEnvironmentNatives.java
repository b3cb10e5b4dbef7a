package dev.morula.runtime.os;

import android.os.GraphicsEnvironment;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(GraphicsEnvironment.class)
@Ignores(
    reason = "They choose and tune a GPU driver, and drawing is done by the CPU",
    methods = {"setup", "setLayerPaths", "hintActivityLaunch", "showAngleInUseDialogBox"})
final class GraphicsEnvironmentNatives {
  private GraphicsEnvironmentNatives() {}
}

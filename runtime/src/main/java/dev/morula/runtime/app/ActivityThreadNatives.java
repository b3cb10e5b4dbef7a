package dev.morula.runtime.app;

import android.app.ActivityThread;
import android.os.Bundle;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.tools.Probes;

@Serves(ActivityThread.class)
@Ignores(
    reason = "They tune bionic's allocator",
    methods = {"nPurgePendingResources", "nInitZygoteChildHeapProfiling"})
public final class ActivityThreadNatives {
  private ActivityThreadNatives() {}

  /** The system kills the process as soon as it hears of this. */
  public static void finishInstrumentation(ActivityThread thread, int code, Bundle results) {
    Probes.save();
    finish(thread, code, results);
  }

  @Hidden(value = ActivityThread.class, member = "finishInstrumentation")
  private static native void finish(ActivityThread thread, int code, Bundle results);
}

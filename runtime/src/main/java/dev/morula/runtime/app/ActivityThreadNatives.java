package dev.morula.runtime.app;

import android.app.ActivityThread;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(ActivityThread.class)
@Ignores(
    reason = "They tune bionic's allocator",
    methods = {"nPurgePendingResources", "nInitZygoteChildHeapProfiling"})
final class ActivityThreadNatives {
  private ActivityThreadNatives() {}
}

package dev.morula.runtime.os;

import android.os.PerfettoTrace;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;

@Serves(PerfettoTrace.Category.class)
@Ignores(
    reason = "No trace is being recorded",
    methods = {"native_register", "native_unregister", "native_is_enabled", "native_get_extra_ptr"})
public final class PerfettoCategoryNatives {
  private PerfettoCategoryNatives() {}

  /** A category has no native part, but its constructor insists on a pointer. */
  public static long native_init(String name, String tag, String severity) {
    return -1;
  }

  public static long native_delete() {
    return Handles.NO_FINALIZER;
  }
}

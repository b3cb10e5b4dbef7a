package dev.morula.runtime.os;

import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import android.os.incremental.IncrementalManager;

@Serves(IncrementalManager.class)
@Ignores(
    reason = "No file lies on an incremental file system",
    methods = {
      "nativeIsEnabled",
      "nativeIsV2Available",
      "nativeIsIncrementalPath",
      "nativeIsIncrementalFd",
      "nativeUnsafeGetFileSignature"
    })
final class IncrementalManagerNatives {
  private IncrementalManagerNatives() {}
}

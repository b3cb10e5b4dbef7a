package dev.morula.runtime.os;

import android.os.incremental.IncrementalManager;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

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

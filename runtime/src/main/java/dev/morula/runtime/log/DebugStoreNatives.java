package dev.morula.runtime.log;

import com.android.internal.os.DebugStore;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(DebugStore.class)
@Ignores(
    reason = "Breadcrumbs for a device's native ANR reports",
    methods = {"beginEventNative", "endEventNative", "recordEventNative"})
final class DebugStoreNatives {
  private DebugStoreNatives() {}
}

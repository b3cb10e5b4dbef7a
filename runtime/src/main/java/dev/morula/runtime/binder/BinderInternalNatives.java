package dev.morula.runtime.binder;

import com.android.internal.os.BinderInternal;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(BinderInternal.class)
@Ignores(
    reason = "Threads start on demand at one priority, and releases are sent at once",
    methods = {"disableBackgroundScheduling", "setMaxThreads", "handleGc"})
final class BinderInternalNatives {
  private BinderInternalNatives() {}
}

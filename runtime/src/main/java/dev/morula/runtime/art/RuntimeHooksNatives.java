package dev.morula.runtime.art;

import dalvik.system.RuntimeHooks;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(RuntimeHooks.class)
@Ignores(
    reason = "The JDK has no such hook; the default handler logs the exception itself",
    methods = "setUncaughtExceptionPreHandler")
final class RuntimeHooksNatives {
  private RuntimeHooksNatives() {}
}

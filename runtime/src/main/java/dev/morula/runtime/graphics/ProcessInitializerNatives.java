package dev.morula.runtime.graphics;

import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(name = "android.graphics.HardwareRenderer$ProcessInitializer")
@Ignores(
    reason = "They size GPU caches, raise a thread's priority and gather frame statistics",
    methods = {"initUsingContext", "init"})
final class ProcessInitializerNatives {
  private ProcessInitializerNatives() {}
}

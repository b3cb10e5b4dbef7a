package dev.morula.runtime.art;

import dalvik.system.BaseDexClassLoader;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(BaseDexClassLoader.class)
@Ignores(
    reason = "It tells ART's background compiler what to compile",
    methods = "reportClassLoaderChain")
final class BaseDexClassLoaderNatives {
  private BaseDexClassLoaderNatives() {}
}

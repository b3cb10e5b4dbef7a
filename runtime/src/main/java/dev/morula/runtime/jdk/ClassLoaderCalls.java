package dev.morula.runtime.jdk;

import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.loader.BootClassLoader;

@Serves(ClassLoader.class)
@ServesApps(ClassLoader.class)
public final class ClassLoaderCalls {
  private ClassLoaderCalls() {}

  public static ClassLoader getSystemClassLoader() {
    return BootClassLoader.system();
  }
}

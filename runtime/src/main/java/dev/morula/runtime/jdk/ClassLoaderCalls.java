package dev.morula.runtime.jdk;

import dev.morula.runtime.art.BootClassLoader;
import dev.morula.runtime.link.Serves;

@Serves(ClassLoader.class)
public final class ClassLoaderCalls {
  private ClassLoaderCalls() {}

  public static ClassLoader getSystemClassLoader() {
    return BootClassLoader.system();
  }
}

package dev.morula.runtime.art;

import org.jspecify.annotations.Nullable;

/** The class files of an app's classes. */
public final class ClassFiles {
  private ClassFiles() {}

  /** Null unless the class comes from a dex file. */
  public static byte @Nullable [] of(Class<?> type) {
    return DexFileNatives.classFileOf(type);
  }
}

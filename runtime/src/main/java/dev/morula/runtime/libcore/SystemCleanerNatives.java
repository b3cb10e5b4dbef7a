package dev.morula.runtime.libcore;

import dev.morula.runtime.link.Serves;

@Serves(android.system.SystemCleaner.class)
public final class SystemCleanerNatives {
  private static final java.lang.ref.Cleaner SHARED = java.lang.ref.Cleaner.create();

  private SystemCleanerNatives() {}

  public static java.lang.ref.Cleaner cleaner() {
    return SHARED;
  }
}

package dev.morula.runtime.jdk;

import dev.morula.runtime.tools.Probes;

/** What a class with JaCoCo's probes calls. It lies here, where an app's loader can see it. */
public final class AppProbes {
  private AppProbes() {}

  public static boolean[] of(long classId, String className, int count) {
    return Probes.of(classId, className, count);
  }
}

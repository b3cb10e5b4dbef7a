package dev.morula.runtime.zygote;

import android.content.res.Resources;
import java.util.List;

/** Runs the code of an app's start once, so that its classes are linked and initialised. */
final class WarmUp {
  private WarmUp() {}

  static List<Runnable> steps() {
    return List.of(Resources::getSystem);
  }
}

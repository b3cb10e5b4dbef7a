package dev.morula.runtime.graphics;

import android.graphics.Typeface;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(value = Typeface.class, bound = true)
@Ignores(
    reason = "It opens fonts early for the processes that zygote forks, and ours are not forked",
    methods = "staticInitializer")
final class TypefaceNatives {
  private TypefaceNatives() {}
}

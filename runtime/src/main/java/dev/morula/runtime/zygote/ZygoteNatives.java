package dev.morula.runtime.zygote;

import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(com.android.internal.os.Zygote.class)
@Ignores(reason = "The processor tags no memory", methods = "nativeSupportsMemoryTagging")
final class ZygoteNatives {
  private ZygoteNatives() {}
}

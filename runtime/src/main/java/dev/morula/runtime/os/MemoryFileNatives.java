package dev.morula.runtime.os;

import android.os.MemoryFile;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(MemoryFile.class)
@Ignores(reason = "Memory is never purged, as on Android since version 10", methods = "native_pin")
final class MemoryFileNatives {
  private MemoryFileNatives() {}
}

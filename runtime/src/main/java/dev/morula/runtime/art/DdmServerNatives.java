package dev.morula.runtime.art;

import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(org.apache.harmony.dalvik.ddmc.DdmServer.class)
@Ignores(reason = "No DDMS client is connected", methods = "nativeSendChunk")
final class DdmServerNatives {
  private DdmServerNatives() {}
}

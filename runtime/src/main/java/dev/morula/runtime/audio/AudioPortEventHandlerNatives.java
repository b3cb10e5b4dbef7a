package dev.morula.runtime.audio;

import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(name = "android.media.AudioPortEventHandler")
@Ignores(
    reason = "No audio device ever comes or goes",
    methods = {"native_setup", "native_finalize"})
final class AudioPortEventHandlerNatives {
  private AudioPortEventHandlerNatives() {}
}

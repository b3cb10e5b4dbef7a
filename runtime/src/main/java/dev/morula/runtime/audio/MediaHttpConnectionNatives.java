package dev.morula.runtime.audio;

import android.media.MediaHTTPConnection;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(MediaHTTPConnection.class)
@Ignores(
    reason =
        "They share a buffer with the media server, and here the reader is in the same process",
    methods = {"native_init", "native_setup", "native_finalize", "native_getIMemory"})
final class MediaHttpConnectionNatives {
  private MediaHttpConnectionNatives() {}
}

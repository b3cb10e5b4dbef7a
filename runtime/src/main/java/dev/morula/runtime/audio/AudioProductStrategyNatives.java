package dev.morula.runtime.audio;

import android.media.audiopolicy.AudioProductStrategy;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

/** Without a vendor's strategies, the framework maps attributes to streams by its own table. */
@Serves(AudioProductStrategy.class)
@Ignores(
    reason = "The device has no vendor's audio policy",
    methods = "native_list_audio_product_strategies")
final class AudioProductStrategyNatives {
  private AudioProductStrategyNatives() {}
}

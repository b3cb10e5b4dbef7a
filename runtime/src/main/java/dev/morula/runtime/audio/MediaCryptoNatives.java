package dev.morula.runtime.audio;

import android.media.MediaCrypto;
import android.media.MediaCryptoException;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(MediaCrypto.class)
@Ignores(
    reason = "The device has no DRM scheme",
    methods = {"native_init", "native_finalize", "isCryptoSchemeSupportedNative"})
public final class MediaCryptoNatives {
  private MediaCryptoNatives() {}

  @SuppressWarnings("DoNotCallSuggester")
  public static void native_setup(MediaCrypto crypto, byte[] scheme, byte[] session)
      throws MediaCryptoException {
    throw new MediaCryptoException("Failed to instantiate crypto object.");
  }
}

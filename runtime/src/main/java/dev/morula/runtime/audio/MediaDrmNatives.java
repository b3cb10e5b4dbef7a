package dev.morula.runtime.audio;

import android.media.MediaDrm;
import android.media.UnsupportedSchemeException;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(MediaDrm.class)
@Ignores(
    reason = "The device has no DRM scheme",
    methods = {"native_init", "native_release", "isCryptoSchemeSupportedNative"})
public final class MediaDrmNatives {
  private MediaDrmNatives() {}

  public static byte[] getSupportedCryptoSchemesNative() {
    return new byte[0];
  }

  @SuppressWarnings("DoNotCallSuggester")
  public static void native_setup(MediaDrm drm, Object weak, byte[] scheme, String packageName)
      throws UnsupportedSchemeException {
    throw new UnsupportedSchemeException("Failed to instantiate drm object.");
  }
}

package dev.morula.runtime.security;

import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(name = "com.android.org.conscrypt.NativeCrypto")
@Ignores(
    reason = "Only the provider's list of algorithms is used, and no BoringSSL",
    methods = {"<clinit>", "checkAvailability"})
public final class NativeCryptoNatives {
  private NativeCryptoNatives() {}

  /** The JDK uses the AES instructions of x86-64. */
  public static int EVP_has_aes_hardware() {
    return 1;
  }
}

package dev.morula.runtime.net;

import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

/** Conscrypt's trust manager is plain Java, and checks chains for the JDK's TLS. */
@Serves(name = "com.android.org.conscrypt.Platform")
@Ignores(
    reason = "It sets up BoringSSL, which is not used",
    methods = {"<clinit>", "setup"})
@Ignores(
    reason = "The device has no list of blocked keys or of transparency logs",
    methods = {"newDefaultBlocklist", "newDefaultCertificateTransparency"})
final class ConscryptPlatformNatives {
  private ConscryptPlatformNatives() {}
}

package dev.morula.runtime.security;

import com.android.internal.org.bouncycastle.jce.provider.BouncyCastleProvider;
import com.android.org.conscrypt.JSSEProvider;
import com.android.org.conscrypt.OpenSSLProvider;
import dev.morula.runtime.keystore.KeyStoreProviders;
import dev.morula.runtime.link.Hidden;
import java.security.Provider;
import java.security.Security;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import sun.security.jca.ProviderList;
import sun.security.jca.Providers;

/** The list of providers, and the part of it that an app sees. */
public final class AndroidProviders {
  private AndroidProviders() {}

  public static void install() {
    ProviderList own = Providers.getProviderList();
    List<JdkProvider> jdk = new ArrayList<>();
    for (String name : List.of("SUN", "SunRsaSign", "SunEC", "SunJSSE", "SunJCE")) {
      jdk.add(new JdkProvider(name, own));
    }
    var algorithms = new JdkAlgorithms(jdk);
    List<Provider> all = new ArrayList<>(jdk);
    all.add(
        new ListedProvider(
            "AndroidOpenSSL",
            "1.0",
            "Android's OpenSSL-backed security provider",
            () -> openSsl("AndroidOpenSSL", false, "TLSv1.3", true, false),
            algorithms::create));
    all.add(
        new ListedProvider(
            "CertPathProvider",
            "1.0",
            "Provider of CertPathBuilder and CertPathVerifier",
            CertPaths::new,
            algorithms::create));
    all.add(KeyStoreProviders.operations());
    all.add(
        new ListedProvider(
            "BC",
            "1.77",
            "BouncyCastle Security Provider v1.77",
            () -> new BouncyCastleProvider(),
            Provider.Service::newInstance));
    all.add(
        new ListedProvider(
            "HarmonyJSSE",
            "1.0",
            "Harmony JSSE Provider",
            () -> new JSSEProvider(),
            algorithms::create));
    all.add(KeyStoreProviders.keys());
    Providers.setProviderList(ProviderList.newList(all.toArray(Provider[]::new)));
    Security.setProperty("ssl.KeyManagerFactory.algorithm", "PKIX");
    // Conscrypt has no such keys, so it never asks an app's key manager for one.
    String disabled = "jdk.tls.disabledAlgorithms";
    Security.setProperty(
        disabled,
        Security.getProperty(disabled)
            + ", ed25519, ed448, rsa_pss_pss_sha256, rsa_pss_pss_sha384, rsa_pss_pss_sha512");
  }

  /** The providers as an app lists them. */
  public static List<Provider> shown() {
    return Stream.of(Security.getProviders())
        .filter(provider -> !(provider instanceof JdkProvider))
        .toList();
  }

  /** An app may read a provider as a map, which must then be whole. */
  public static Provider whole(Provider provider) {
    if (provider instanceof ListedProvider listed) {
      listed.fill();
    }
    return provider;
  }

  @SuppressWarnings("serial")
  private static final class CertPaths extends Provider {
    CertPaths() {
      super("CertPathProvider", "1.0", "");
      put("CertPathBuilder.PKIX", "sun.security.provider.certpath.SunCertPathBuilder");
      put("CertPathValidator.PKIX", "sun.security.provider.certpath.PKIXCertPathValidator");
    }
  }

  @Hidden(value = OpenSSLProvider.class, member = "<init>")
  private static native Provider openSsl(
      String name,
      boolean withTrustManager,
      String protocol,
      boolean tls1Deprecated,
      boolean tls1Enabled);
}

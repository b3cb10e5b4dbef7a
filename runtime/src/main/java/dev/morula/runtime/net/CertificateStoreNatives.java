package dev.morula.runtime.net;

import android.os.Build;
import com.android.org.conscrypt.TrustedCertificateStore;
import dev.morula.runtime.link.Serves;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.util.Date;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code AndroidCAStore} holds: the system's authorities. */
@Serves(TrustedCertificateStore.class)
@SuppressWarnings("JavaUtilDate")
public final class CertificateStoreNatives {
  private CertificateStoreNatives() {}

  public static Set<String> aliases(TrustedCertificateStore store) {
    return all().map(CertificateStoreNatives::aliasOf).collect(Collectors.toSet());
  }

  public static @Nullable Certificate getCertificate(
      TrustedCertificateStore store, String alias, boolean includeDeleted) {
    return all().filter(it -> aliasOf(it).equals(alias)).findAny().orElse(null);
  }

  public static @Nullable String getCertificateAlias(
      TrustedCertificateStore store, Certificate certificate, boolean includeDeleted) {
    return all()
        .filter(it -> it.equals(certificate))
        .findAny()
        .map(CertificateStoreNatives::aliasOf)
        .orElse(null);
  }

  public static boolean containsAlias(
      TrustedCertificateStore store, String alias, boolean includeDeleted) {
    return getCertificate(store, alias, includeDeleted) != null;
  }

  public static @Nullable Date getCreationDate(TrustedCertificateStore store, String alias) {
    return store.containsAlias(alias) ? new Date(Build.TIME) : null;
  }

  private static Stream<X509Certificate> all() {
    return SystemCertificateNatives.Authorities.ALL.stream();
  }

  private static String aliasOf(X509Certificate certificate) {
    return "system:" + HexFormat.of().toHexDigits(certificate.hashCode()) + ".0";
  }
}

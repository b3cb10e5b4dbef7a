package dev.morula.runtime.net;

import android.security.net.config.SystemCertificateSource;
import dev.morula.runtime.link.Serves;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The system's certificate authorities are the JDK's. No user has added any. */
@Serves(name = "android.security.net.config.DirectoryCertificateSource")
public final class SystemCertificateNatives {
  private SystemCertificateNatives() {}

  public static Set<X509Certificate> getCertificates(Object source) {
    return source instanceof SystemCertificateSource ? Authorities.ALL : Set.of();
  }

  public static @Nullable X509Certificate findBySubjectAndPublicKey(
      Object source, X509Certificate wanted) {
    return getCertificates(source).stream()
        .filter(
            it ->
                it.getSubjectX500Principal().equals(wanted.getSubjectX500Principal())
                    && it.getPublicKey().equals(wanted.getPublicKey()))
        .findAny()
        .orElse(null);
  }

  public static @Nullable X509Certificate findByIssuerAndSignature(
      Object source, X509Certificate issued) {
    return findAllByIssuerAndSignature(source, issued).stream().findAny().orElse(null);
  }

  public static Set<X509Certificate> findAllByIssuerAndSignature(
      Object source, X509Certificate issued) {
    return getCertificates(source).stream()
        .filter(it -> hasSigned(it, issued))
        .collect(Collectors.toSet());
  }

  private static boolean hasSigned(X509Certificate authority, X509Certificate issued) {
    if (!authority.getSubjectX500Principal().equals(issued.getIssuerX500Principal())) {
      return false;
    }
    try {
      issued.verify(authority.getPublicKey());
      return true;
    } catch (GeneralSecurityException anotherKey) {
      return false;
    }
  }

  static final class Authorities {
    static final Set<X509Certificate> ALL =
        read(Path.of(System.getProperty("java.home"), "lib", "security", "cacerts"));

    private static Set<X509Certificate> read(Path file) {
      try {
        KeyStore store = KeyStore.getInstance(file.toFile(), (char[]) null);
        Set<X509Certificate> all = new HashSet<>();
        for (String alias : Collections.list(store.aliases())) {
          all.add((X509Certificate) store.getCertificate(alias));
        }
        return Set.copyOf(all);
      } catch (IOException | GeneralSecurityException e) {
        throw new IllegalStateException(
            "Cannot read the JDK's certificate authorities in " + file, e);
      }
    }
  }
}

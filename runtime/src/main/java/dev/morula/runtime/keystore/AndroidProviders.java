package dev.morula.runtime.keystore;

import android.os.Service;
import java.security.GeneralSecurityException;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.Security;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds the providers that apps ask for by name. They come last, so they are nobody's default. */
public final class AndroidProviders {
  private static final String KEY_STORE = "AndroidKeyStore";

  private static final List<String> MACS =
      List.of("HmacSHA1", "HmacSHA224", "HmacSHA256", "HmacSHA384", "HmacSHA512");

  private AndroidProviders() {}

  public static void install() {
    List<Provider> jdk = List.of(Security.getProviders());
    Security.addProvider(new Keys());
    Security.addProvider(new Operations());
    for (String name : List.of("AndroidOpenSSL", "BC")) {
      Security.addProvider(new Alias(name, jdk));
    }
  }

  /** The JDK's algorithms under another provider's name. */
  @SuppressWarnings("serial")
  private static final class Alias extends Provider {
    private final List<Provider> jdk;

    Alias(String name, List<Provider> jdk) {
      super(name, "1.0", "The JDK's providers");
      this.jdk = jdk;
    }

    @Override
    public @Nullable Service getService(String type, String algorithm) {
      String name =
          type.equals("KeyManagerFactory") && algorithm.equalsIgnoreCase("X509")
              ? "PKIX"
              : algorithm;
      return jdk.stream()
          .map(it -> it.getService(type, name))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
  }

  @SuppressWarnings("serial")
  private abstract static class Own extends Provider {
    interface Factory {
      Object create(String algorithm) throws GeneralSecurityException;
    }

    Own(String name, String description) {
      super(name, "1.0", description);
    }

    final void add(String type, Factory factory, String... algorithms) {
      for (String algorithm : algorithms) {
        putService(
            new Service(this, type, algorithm, type, null, null) {
              @Override
              public Object newInstance(@Nullable Object parameter)
                  throws NoSuchAlgorithmException {
                try {
                  return factory.create(algorithm);
                } catch (GeneralSecurityException e) {
                  throw new NoSuchAlgorithmException(algorithm, e);
                }
              }
            });
      }
    }
  }

  @SuppressWarnings("serial")
  private static final class Keys extends Own {
    Keys() {
      super(KEY_STORE, "Android KeyStore security provider");
      add("KeyStore", _ -> new StoredKeys(), KEY_STORE);
      add("KeyGenerator", Generators.Secret::new, "AES");
      add("KeyGenerator", Generators.Secret::new, MACS.toArray(String[]::new));
      add("KeyPairGenerator", Generators.Pair::new, "EC", "RSA");
      add("KeyAgreement", KeyStoreAgreement::new, "ECDH");
    }
  }

  /** The operations with the key store's keys, which no provider of the JDK's takes. */
  @SuppressWarnings("serial")
  private static final class Operations extends Own {
    Operations() {
      super(
          KEY_STORE + "BCWorkaround",
          "Android KeyStore security provider to work around Bouncy Castle");
      add("Cipher", KeyStoreCipher::new, "AES", "RSA");
      add("Mac", KeyStoreMac::new, MACS.toArray(String[]::new));
      add(
          "Signature",
          KeyStoreSignature::new,
          "NONEwithRSA",
          "NONEwithECDSA",
          "MD5withRSA",
          "RSASSA-PSS");
      for (String digest : List.of("SHA1", "SHA224", "SHA256", "SHA384", "SHA512")) {
        add(
            "Signature",
            KeyStoreSignature::new,
            digest + "withRSA",
            digest + "withRSA/PSS",
            digest + "withECDSA");
      }
    }
  }
}

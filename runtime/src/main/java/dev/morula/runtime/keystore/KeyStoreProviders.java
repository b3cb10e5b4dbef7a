package dev.morula.runtime.keystore;

import android.os.Service;
import java.security.GeneralSecurityException;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The providers of {@code AndroidKeyStore}. */
public final class KeyStoreProviders {
  private static final String KEY_STORE = "AndroidKeyStore";

  private static final List<String> MACS =
      List.of("HmacSHA1", "HmacSHA224", "HmacSHA256", "HmacSHA384", "HmacSHA512");

  private KeyStoreProviders() {}

  public static Provider keys() {
    return new Keys();
  }

  public static Provider operations() {
    return new Operations();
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
              public boolean supportsParameter(Object key) {
                return key instanceof KeyHandle;
              }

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
      add(
          "Cipher",
          KeyStoreCipher::new,
          "AES/ECB/NoPadding",
          "AES/ECB/PKCS7Padding",
          "AES/CBC/NoPadding",
          "AES/CBC/PKCS7Padding",
          "AES/CTR/NoPadding",
          "AES/GCM/NoPadding");
      for (String mode : List.of("RSA/ECB/", "RSA/None/")) {
        add(
            "Cipher",
            KeyStoreCipher::new,
            mode + "NoPadding",
            mode + "PKCS1Padding",
            mode + "OAEPPadding");
        for (String digest : List.of("1", "224", "256", "384", "512")) {
          add("Cipher", KeyStoreCipher::new, mode + "OAEPWithSHA-" + digest + "AndMGF1Padding");
        }
      }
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

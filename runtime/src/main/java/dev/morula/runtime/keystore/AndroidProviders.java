package dev.morula.runtime.keystore;

import android.os.Service;
import java.security.Provider;
import java.security.Security;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Adds the providers that apps ask for by name. They come last, so they are nobody's default. */
public final class AndroidProviders {
  private static final String KEY_STORE = "AndroidKeyStore";

  private AndroidProviders() {}

  public static void install() {
    List<Provider> jdk = List.of(Security.getProviders());
    Security.addProvider(new Keys());
    for (String name : List.of("AndroidOpenSSL", "BC", KEY_STORE + "BCWorkaround")) {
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
  private static final class Keys extends Provider {
    Keys() {
      super(KEY_STORE, "1.0", "Android KeyStore security provider");
      add("KeyStore", KEY_STORE, _ -> new StoredKeys());
      List.of("AES", "HmacSHA1", "HmacSHA224", "HmacSHA256", "HmacSHA384", "HmacSHA512")
          .forEach(name -> add("KeyGenerator", name, Generators.Secret::new));
      List.of("EC", "RSA").forEach(name -> add("KeyPairGenerator", name, Generators.Pair::new));
    }

    private void add(String type, String algorithm, Function<String, Object> create) {
      putService(
          new Service(this, type, algorithm, type, null, null) {
            @Override
            public Object newInstance(@Nullable Object parameter) {
              return create.apply(algorithm);
            }
          });
    }
  }
}

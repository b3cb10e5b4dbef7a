package dev.morula.runtime.security;

import dev.morula.runtime.link.Unsupported;
import java.lang.reflect.Method;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.SignatureSpi;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.crypto.CipherSpi;
import org.jspecify.annotations.Nullable;

/** Finds, for an algorithm that Conscrypt lists, the JDK's that does the same. */
record JdkAlgorithms(List<JdkProvider> providers) {
  /** Android's SHA1PRNG is the kernel's generator, to which a seed only adds. */
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "AlgorithmParameters.ChaCha20", "ChaCha20-Poly1305",
          "Cipher.ARC4", "RC4",
          "Cipher.ChaCha20/Poly1305/NoPadding", "ChaCha20-Poly1305",
          "KeyGenerator.ARC4", "RC4",
          "SecureRandom.SHA1PRNG", "NativePRNG");

  /** Conscrypt has these in plain Java. */
  private static final Set<String> PLAIN = Set.of("KeyManagerFactory", "KeyStore");

  Object create(Provider.Service listed, @Nullable Object parameter)
      throws NoSuchAlgorithmException {
    String type = listed.getType();
    if (PLAIN.contains(type)) {
      return listed.newInstance(parameter);
    }
    String name =
        OTHER_NAMES.getOrDefault(
            type + "." + listed.getAlgorithm(),
            listed.getAlgorithm().replaceFirst("^AES_\\d+", "AES"));
    try {
      if (type.equals("Signature") && name.endsWith("/PSS")) {
        return probabilistic(name.replaceFirst("SHA(\\d+).*", "SHA-$1"));
      }
      return type.equals("Cipher") && name.contains("/") && find(type, name) == null
          ? cipher(name.split("/", 3))
          : create(type, name);
    } catch (ReflectiveOperationException e) {
      throw lacking(type, name);
    }
  }

  private Object cipher(String[] transformation)
      throws NoSuchAlgorithmException, ReflectiveOperationException {
    Object cipher = create("Cipher", transformation[0]);
    open(CipherSpi.class, "engineSetMode", String.class).invoke(cipher, transformation[1]);
    open(CipherSpi.class, "engineSetPadding", String.class).invoke(cipher, transformation[2]);
    return cipher;
  }

  private Object probabilistic(String digest)
      throws NoSuchAlgorithmException, ReflectiveOperationException {
    Object signature = create("Signature", "RSASSA-PSS");
    int salt = MessageDigest.getInstance(digest).getDigestLength();
    open(SignatureSpi.class, "engineSetParameter", AlgorithmParameterSpec.class)
        .invoke(
            signature,
            new PSSParameterSpec(
                digest,
                "MGF1",
                new MGF1ParameterSpec(digest),
                salt,
                PSSParameterSpec.TRAILER_FIELD_BC));
    return signature;
  }

  private Object create(String type, String name) throws NoSuchAlgorithmException {
    Provider.Service service = find(type, name);
    if (service == null) {
      throw lacking(type, name);
    }
    return service.newInstance(null);
  }

  private Provider.@Nullable Service find(String type, String name) {
    return providers.stream()
        .map(provider -> provider.real().getService(type, name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static NoSuchAlgorithmException lacking(String type, String name) {
    return new NoSuchAlgorithmException(
        Unsupported.of("Conscrypt's " + type + " " + name).getMessage());
  }

  private static Method open(Class<?> type, String name, Class<?> parameter)
      throws NoSuchMethodException {
    Method method = type.getDeclaredMethod(name, parameter);
    method.setAccessible(true);
    return method;
  }
}

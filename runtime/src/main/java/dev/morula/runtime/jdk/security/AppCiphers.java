package dev.morula.runtime.jdk.security;

import dev.morula.runtime.link.ServesApps;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.MGF1ParameterSpec;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.OAEPParameterSpec;
import javax.crypto.spec.PSource;
import jdk.internal.misc.Unsafe;
import org.jspecify.annotations.Nullable;

/**
 * How Android starts a cipher: with the parameters that Conscrypt takes or assumes, and with
 * another provider if the last one does not take the key.
 */
@ServesApps(Cipher.class)
public final class AppCiphers {
  private static final int GCM_TAG_BITS = 128;
  private static final Pattern OAEP = Pattern.compile("(?i).*/OAEPWith(SHA-\\d+)AndMGF1Padding");

  private interface Start {
    void run(Cipher cipher) throws GeneralSecurityException;
  }

  private AppCiphers() {}

  public static void init(Cipher cipher, int mode, Key key) throws GeneralSecurityException {
    OAEPParameterSpec assumed = assumed(cipher, key);
    start(cipher, assumed == null ? it -> it.init(mode, key) : it -> it.init(mode, key, assumed));
  }

  public static void init(Cipher cipher, int mode, Key key, @Nullable SecureRandom random)
      throws GeneralSecurityException {
    OAEPParameterSpec assumed = assumed(cipher, key);
    start(
        cipher,
        assumed == null
            ? it -> it.init(mode, key, random)
            : it -> it.init(mode, key, assumed, random));
  }

  public static void init(
      Cipher cipher, int mode, Key key, @Nullable AlgorithmParameterSpec parameters)
      throws GeneralSecurityException {
    start(cipher, it -> it.init(mode, key, taken(it, parameters)));
  }

  public static void init(
      Cipher cipher,
      int mode,
      Key key,
      @Nullable AlgorithmParameterSpec parameters,
      @Nullable SecureRandom random)
      throws GeneralSecurityException {
    start(cipher, it -> it.init(mode, key, taken(it, parameters), random));
  }

  public static void init(
      Cipher cipher, int mode, Key key, @Nullable AlgorithmParameters parameters)
      throws GeneralSecurityException {
    start(cipher, it -> it.init(mode, key, parameters));
  }

  public static void init(
      Cipher cipher,
      int mode,
      Key key,
      @Nullable AlgorithmParameters parameters,
      @Nullable SecureRandom random)
      throws GeneralSecurityException {
    start(cipher, it -> it.init(mode, key, parameters, random));
  }

  /** Conscrypt masks with the padding's digest. The JDK and the key store mask with SHA-1. */
  private static @Nullable OAEPParameterSpec assumed(Cipher cipher, Key key) {
    Matcher oaep = OAEP.matcher(String.valueOf(cipher.getAlgorithm()));
    if (!oaep.matches() || key.getFormat() == null) {
      return null;
    }
    String digest = oaep.group(1).toUpperCase(Locale.ROOT);
    return new OAEPParameterSpec(
        digest, "MGF1", new MGF1ParameterSpec(digest), PSource.PSpecified.DEFAULT);
  }

  private static @Nullable AlgorithmParameterSpec taken(
      Cipher cipher, @Nullable AlgorithmParameterSpec parameters) {
    return parameters instanceof IvParameterSpec iv
            && String.valueOf(cipher.getAlgorithm()).toUpperCase(Locale.ROOT).contains("/GCM/")
        ? new GCMParameterSpec(GCM_TAG_BITS, iv.getIV())
        : parameters;
  }

  /** The JDK's cipher stays with its first provider, so it takes over a new cipher's. */
  private static void start(Cipher cipher, Start start) throws GeneralSecurityException {
    try {
      start.run(cipher);
    } catch (InvalidKeyException | InvalidAlgorithmParameterException refused) {
      Unsafe unsafe = Unsafe.getUnsafe();
      // Only a cipher that was asked for with no provider has the lock.
      if (unsafe.getReference(cipher, unsafe.objectFieldOffset(Cipher.class, "lock")) == null) {
        throw refused;
      }
      Cipher other = Cipher.getInstance(cipher.getAlgorithm());
      try {
        start.run(other);
      } catch (InvalidKeyException | InvalidAlgorithmParameterException alsoRefused) {
        throw refused;
      }
      // The same provider may refuse for what it remembers, such as a nonce that is used again.
      if (other.getProvider().getName().equals(cipher.getProvider().getName())) {
        throw refused;
      }
      for (String field : List.of("provider", "spi")) {
        long offset = unsafe.objectFieldOffset(Cipher.class, field);
        unsafe.putReference(cipher, offset, unsafe.getReference(other, offset));
      }
      unsafe.putBoolean(cipher, unsafe.objectFieldOffset(Cipher.class, "initialized"), true);
      long mode = unsafe.objectFieldOffset(Cipher.class, "opmode");
      unsafe.putInt(cipher, mode, unsafe.getInt(other, mode));
    }
  }
}

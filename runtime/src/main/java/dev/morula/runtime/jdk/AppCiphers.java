package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.NoSuchAlgorithmException;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Locale;
import javax.crypto.Cipher;
import javax.crypto.NoSuchPaddingException;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import org.jspecify.annotations.Nullable;

/** What Android's ciphers accept, and the JDK's know under another name. */
@SuppressWarnings("InsecureCryptoUsage")
@ServesApps(Cipher.class)
public final class AppCiphers {
  private static final int GCM_TAG_BITS = 128;

  private AppCiphers() {}

  public static Cipher getInstance(String transformation)
      throws NoSuchAlgorithmException, NoSuchPaddingException {
    return Cipher.getInstance(jdkName(transformation));
  }

  public static Cipher getInstance(String transformation, String provider)
      throws GeneralSecurityException {
    return Cipher.getInstance(jdkName(transformation), provider);
  }

  public static void init(
      Cipher cipher, int mode, Key key, @Nullable AlgorithmParameterSpec parameters)
      throws GeneralSecurityException {
    boolean gcm = cipher.getAlgorithm().toUpperCase(Locale.ROOT).contains("/GCM/");
    cipher.init(
        mode,
        key,
        gcm && parameters instanceof IvParameterSpec iv
            ? new GCMParameterSpec(GCM_TAG_BITS, iv.getIV())
            : parameters);
  }

  private static String jdkName(String transformation) {
    return transformation
        .replaceFirst("(?i)^RSA$", "RSA/ECB/NoPadding")
        .replaceFirst("(?i)/PKCS7Padding$", "/PKCS5Padding")
        .replaceFirst("(?i)^RSA/NONE/", "RSA/ECB/")
        .replaceFirst("(?i)^ChaCha20/Poly1305/NoPadding$", "ChaCha20-Poly1305");
  }
}

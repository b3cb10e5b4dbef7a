package dev.morula.runtime.jdk;

import java.security.NoSuchAlgorithmException;
import javax.crypto.Cipher;
import javax.crypto.NoSuchPaddingException;

/** Android's names for transformations that the JDK has under others. */
public final class AppCiphers {
  private AppCiphers() {}

  @SuppressWarnings("InsecureCryptoUsage")
  public static Cipher getInstance(String transformation)
      throws NoSuchAlgorithmException, NoSuchPaddingException {
    return Cipher.getInstance(
        transformation
            .replaceFirst("(?i)/PKCS7Padding$", "/PKCS5Padding")
            .replaceFirst("(?i)^RSA/NONE/", "RSA/ECB/"));
  }
}

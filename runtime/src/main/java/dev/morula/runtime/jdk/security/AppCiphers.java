package dev.morula.runtime.jdk.security;

import dev.morula.runtime.link.ServesApps;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.MGF1ParameterSpec;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.OAEPParameterSpec;
import javax.crypto.spec.PSource;
import org.jspecify.annotations.Nullable;

/** The parameters that Conscrypt's ciphers take or assume, and the JDK's do not. */
@ServesApps(Cipher.class)
public final class AppCiphers {
  private static final int GCM_TAG_BITS = 128;
  private static final Pattern OAEP = Pattern.compile("(?i).*/OAEPWith(SHA-\\d+)AndMGF1Padding");

  private AppCiphers() {}

  /** Conscrypt masks with the padding's digest. The JDK and the key store mask with SHA-1. */
  public static void init(Cipher cipher, int mode, Key key) throws GeneralSecurityException {
    Matcher oaep = OAEP.matcher(cipher.getAlgorithm());
    if (oaep.matches() && key.getFormat() != null) {
      String digest = oaep.group(1).toUpperCase(Locale.ROOT);
      cipher.init(
          mode,
          key,
          new OAEPParameterSpec(
              digest, "MGF1", new MGF1ParameterSpec(digest), PSource.PSpecified.DEFAULT));
    } else {
      cipher.init(mode, key);
    }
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
}

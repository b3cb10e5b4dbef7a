package dev.morula.runtime.keystore;

import android.security.keystore.KeyProperties;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.SignatureSpi;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;
import org.jspecify.annotations.Nullable;

/** The JDK's signature, for a key of the key store and within its limits. */
@SuppressWarnings("deprecation")
final class KeyStoreSignature extends SignatureSpi {
  private final Signature signature;

  /** Null where the parameters name it. */
  private final @Nullable String digest;

  KeyStoreSignature(String algorithm) throws GeneralSecurityException {
    String[] parts = algorithm.split("with", 2);
    digest = parts.length == 2 ? parts[0] : null;
    boolean probabilistic = algorithm.endsWith("/PSS");
    signature =
        Signature.getInstance(
            probabilistic ? "RSASSA-PSS" : algorithm,
            algorithm.endsWith("ECDSA")
                ? "SunEC"
                : algorithm.startsWith("NONE") ? "SunJCE" : "SunRsaSign");
    if (probabilistic) {
      MessageDigest hash = MessageDigest.getInstance(parts[0]);
      String name = parts[0].replace("SHA", "SHA-");
      signature.setParameter(
          new PSSParameterSpec(
              name,
              "MGF1",
              new MGF1ParameterSpec(name),
              hash.getDigestLength(),
              PSSParameterSpec.TRAILER_FIELD_BC));
    }
  }

  @Override
  protected void engineInitSign(PrivateKey key) throws InvalidKeyException {
    var material = (PrivateKey) KeyHandle.open(key, KeyProperties.PURPOSE_SIGN);
    KeyLimits limits = KeyHandle.limitsOf(key);
    if (limits != null && digest != null) {
      limits.requireDigest(digest);
    }
    signature.initSign(material);
  }

  @Override
  protected void engineInitVerify(PublicKey key) throws InvalidKeyException {
    signature.initVerify(key);
  }

  @Override
  protected void engineUpdate(byte in) throws SignatureException {
    signature.update(in);
  }

  @Override
  protected void engineUpdate(byte[] in, int start, int length) throws SignatureException {
    signature.update(in, start, length);
  }

  @Override
  protected byte[] engineSign() throws SignatureException {
    return signature.sign();
  }

  @Override
  protected boolean engineVerify(byte[] signed) throws SignatureException {
    return signature.verify(signed);
  }

  @Override
  protected void engineSetParameter(AlgorithmParameterSpec parameters)
      throws InvalidAlgorithmParameterException {
    signature.setParameter(parameters);
  }

  @Override
  protected AlgorithmParameters engineGetParameters() {
    return signature.getParameters();
  }

  @Override
  protected void engineSetParameter(String name, Object value) {
    signature.setParameter(name, value);
  }

  @Override
  protected Object engineGetParameter(String name) {
    return signature.getParameter(name);
  }
}

package dev.morula.runtime.keystore;

import android.security.keystore.KeyProperties;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import javax.crypto.KeyAgreement;
import javax.crypto.KeyAgreementSpi;
import javax.crypto.SecretKey;
import javax.crypto.ShortBufferException;

/** The JDK's key agreement, for a key of the key store. */
final class KeyStoreAgreement extends KeyAgreementSpi {
  private final KeyAgreement agreement;

  KeyStoreAgreement(String algorithm) throws GeneralSecurityException {
    agreement = KeyAgreement.getInstance(algorithm, "SunEC");
  }

  @Override
  protected void engineInit(Key key, SecureRandom random) throws InvalidKeyException {
    agreement.init(KeyHandle.open(key, KeyProperties.PURPOSE_AGREE_KEY), random);
  }

  @Override
  protected void engineInit(Key key, AlgorithmParameterSpec parameters, SecureRandom random)
      throws InvalidKeyException, InvalidAlgorithmParameterException {
    agreement.init(KeyHandle.open(key, KeyProperties.PURPOSE_AGREE_KEY), parameters, random);
  }

  @Override
  protected Key engineDoPhase(Key key, boolean last) throws InvalidKeyException {
    return agreement.doPhase(key, last);
  }

  @Override
  protected byte[] engineGenerateSecret() {
    return agreement.generateSecret();
  }

  @Override
  protected int engineGenerateSecret(byte[] out, int at) throws ShortBufferException {
    return agreement.generateSecret(out, at);
  }

  @Override
  protected SecretKey engineGenerateSecret(String algorithm)
      throws NoSuchAlgorithmException, InvalidKeyException {
    return agreement.generateSecret(algorithm);
  }
}

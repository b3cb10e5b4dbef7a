package dev.morula.runtime.keystore;

import android.security.keystore.KeyProperties;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.spec.AlgorithmParameterSpec;
import javax.crypto.Mac;
import javax.crypto.MacSpi;
import org.jspecify.annotations.Nullable;

/** The JDK's MAC, for a key of the key store. */
final class KeyStoreMac extends MacSpi {
  private final Mac mac;

  KeyStoreMac(String algorithm) throws GeneralSecurityException {
    mac = Mac.getInstance(algorithm, "SunJCE");
  }

  @Override
  protected void engineInit(Key key, @Nullable AlgorithmParameterSpec parameters)
      throws InvalidKeyException, InvalidAlgorithmParameterException {
    mac.init(KeyHandle.open(key, KeyProperties.PURPOSE_SIGN), parameters);
  }

  @Override
  protected int engineGetMacLength() {
    return mac.getMacLength();
  }

  @Override
  protected void engineUpdate(byte in) {
    mac.update(in);
  }

  @Override
  protected void engineUpdate(byte[] in, int start, int length) {
    mac.update(in, start, length);
  }

  @Override
  protected byte[] engineDoFinal() {
    return mac.doFinal();
  }

  @Override
  protected void engineReset() {
    mac.reset();
  }
}

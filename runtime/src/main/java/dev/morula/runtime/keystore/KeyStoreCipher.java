package dev.morula.runtime.keystore;

import android.security.keystore.KeyProperties;
import java.nio.ByteBuffer;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import javax.crypto.BadPaddingException;
import javax.crypto.Cipher;
import javax.crypto.CipherSpi;
import javax.crypto.IllegalBlockSizeException;
import javax.crypto.NoSuchPaddingException;
import javax.crypto.SecretKey;
import javax.crypto.ShortBufferException;
import org.jspecify.annotations.Nullable;

/** The JDK's cipher, for a key of the key store and within its limits. */
@SuppressWarnings("InsecureCryptoUsage")
final class KeyStoreCipher extends CipherSpi {
  private final String mode;
  private final String padding;
  private final Cipher cipher;

  KeyStoreCipher(String transformation) throws GeneralSecurityException {
    String[] parts = transformation.split("/", 3);
    mode = parts[1].replace("None", "ECB");
    padding = parts[2];
    cipher =
        Cipher.getInstance(
            parts[0] + "/" + mode + "/" + padding.replace("PKCS7", "PKCS5"), "SunJCE");
  }

  @Override
  protected void engineSetMode(String other) throws NoSuchAlgorithmException {
    throw new NoSuchAlgorithmException("The mode is " + mode);
  }

  @Override
  protected void engineSetPadding(String other) throws NoSuchPaddingException {
    throw new NoSuchPaddingException("The padding is " + padding);
  }

  @Override
  protected void engineInit(int operation, Key key, SecureRandom random)
      throws InvalidKeyException {
    cipher.init(operation, open(operation, key), random);
  }

  @Override
  protected void engineInit(
      int operation, Key key, @Nullable AlgorithmParameterSpec parameters, SecureRandom random)
      throws InvalidKeyException, InvalidAlgorithmParameterException {
    cipher.init(operation, open(operation, key, parameters != null), parameters, random);
  }

  @Override
  protected void engineInit(
      int operation, Key key, @Nullable AlgorithmParameters parameters, SecureRandom random)
      throws InvalidKeyException, InvalidAlgorithmParameterException {
    cipher.init(operation, open(operation, key, parameters != null), parameters, random);
  }

  private Key open(int operation, Key key, boolean withParameters)
      throws InvalidKeyException, InvalidAlgorithmParameterException {
    Key material = open(operation, key);
    KeyLimits limits = KeyHandle.limitsOf(key);
    if (withParameters
        && encrypts(operation)
        && key instanceof SecretKey
        && limits != null
        && limits.randomized()) {
      throw new InvalidAlgorithmParameterException("Caller-provided IV not permitted");
    }
    return material;
  }

  private Key open(int operation, Key key) throws InvalidKeyException {
    // TLS signs with a private key by encrypting.
    int purpose =
        !encrypts(operation)
            ? KeyProperties.PURPOSE_DECRYPT
            : key instanceof PrivateKey
                ? KeyProperties.PURPOSE_SIGN
                : KeyProperties.PURPOSE_ENCRYPT;
    Key material = KeyHandle.open(key, purpose);
    KeyLimits limits = KeyHandle.limitsOf(key);
    if (limits != null && purpose != KeyProperties.PURPOSE_SIGN) {
      limits.requireCipher(key instanceof SecretKey ? mode : null, padding);
    }
    return material;
  }

  private static boolean encrypts(int operation) {
    return operation == Cipher.ENCRYPT_MODE || operation == Cipher.WRAP_MODE;
  }

  @Override
  protected int engineGetBlockSize() {
    return cipher.getBlockSize();
  }

  @Override
  protected int engineGetOutputSize(int length) {
    return cipher.getOutputSize(length);
  }

  @Override
  protected byte[] engineGetIV() {
    return cipher.getIV();
  }

  @Override
  protected AlgorithmParameters engineGetParameters() {
    return cipher.getParameters();
  }

  @Override
  protected void engineUpdateAAD(byte[] in, int start, int length) {
    cipher.updateAAD(in, start, length);
  }

  @Override
  protected void engineUpdateAAD(ByteBuffer in) {
    cipher.updateAAD(in);
  }

  @Override
  protected byte[] engineUpdate(byte[] in, int start, int length) {
    return cipher.update(in, start, length);
  }

  @Override
  protected int engineUpdate(byte[] in, int start, int length, byte[] out, int at)
      throws ShortBufferException {
    return cipher.update(in, start, length, out, at);
  }

  @Override
  protected byte[] engineWrap(Key key) throws IllegalBlockSizeException, InvalidKeyException {
    return cipher.wrap(key);
  }

  @Override
  protected Key engineUnwrap(byte[] wrapped, String name, int type)
      throws InvalidKeyException, NoSuchAlgorithmException {
    return cipher.unwrap(wrapped, name, type);
  }

  @Override
  protected byte[] engineDoFinal(byte @Nullable [] in, int start, int length)
      throws IllegalBlockSizeException, BadPaddingException {
    return in == null ? cipher.doFinal() : cipher.doFinal(in, start, length);
  }

  @Override
  protected int engineDoFinal(byte @Nullable [] in, int start, int length, byte[] out, int at)
      throws IllegalBlockSizeException, BadPaddingException, ShortBufferException {
    return in == null ? cipher.doFinal(out, at) : cipher.doFinal(in, start, length, out, at);
  }
}

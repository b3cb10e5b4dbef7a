package dev.morula.runtime.keystore;

import java.math.BigInteger;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.PrivateKey;
import java.security.interfaces.ECKey;
import java.security.interfaces.RSAKey;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.ECParameterSpec;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;

/**
 * A key as an app gets it from the key store. It has no bytes, so the JDK's providers pass it on to
 * ours.
 */
@SuppressWarnings("serial")
abstract class KeyHandle implements Key {
  final transient Key material;

  /** Null for a key that was stored with none. */
  final transient @Nullable KeyLimits limits;

  private KeyHandle(Key material, @Nullable KeyLimits limits) {
    this.material = material;
    this.limits = limits;
  }

  static Key of(Key material, @Nullable KeyLimits limits) {
    return switch (material) {
      case RSAKey _ -> new Rsa(material, limits);
      case ECKey _ -> new Ec(material, limits);
      case SecretKey _ -> new Secret(material, limits);
      default -> material;
    };
  }

  /** The bytes' own key, if the key may be used for one of {@code KeyProperties.PURPOSE_*}. */
  static Key open(Key key, int purpose) throws InvalidKeyException {
    if (!(key instanceof KeyHandle handle)) {
      return key;
    }
    if (handle.limits != null) {
      handle.limits.requirePurpose(purpose);
    }
    return handle.material;
  }

  static @Nullable KeyLimits limitsOf(Key key) {
    return key instanceof KeyHandle handle ? handle.limits : null;
  }

  @Override
  public String getAlgorithm() {
    return material.getAlgorithm();
  }

  @Override
  public @Nullable String getFormat() {
    return null;
  }

  @Override
  public byte @Nullable [] getEncoded() {
    return null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KeyHandle that && material.equals(that.material);
  }

  @Override
  public int hashCode() {
    return material.hashCode();
  }

  private static final class Secret extends KeyHandle implements SecretKey {
    Secret(Key material, @Nullable KeyLimits limits) {
      super(material, limits);
    }
  }

  private static final class Rsa extends KeyHandle implements PrivateKey, RSAKey {
    Rsa(Key material, @Nullable KeyLimits limits) {
      super(material, limits);
    }

    @Override
    public @Nullable AlgorithmParameterSpec getParams() {
      return ((RSAKey) material).getParams();
    }

    @Override
    public BigInteger getModulus() {
      return ((RSAKey) material).getModulus();
    }
  }

  private static final class Ec extends KeyHandle implements PrivateKey, ECKey {
    Ec(Key material, @Nullable KeyLimits limits) {
      super(material, limits);
    }

    @Override
    public ECParameterSpec getParams() {
      return ((ECKey) material).getParams();
    }
  }
}

package dev.morula.runtime.keystore;

import android.security.KeyPairGeneratorSpec;
import android.security.keystore.KeyGenParameterSpec;
import android.security.keystore.KeyProperties;
import android.security.keystore.StrongBoxUnavailableException;
import com.android.internal.org.bouncycastle.x509.X509V3CertificateGenerator;
import dev.morula.runtime.link.Unsupported;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyPairGeneratorSpi;
import java.security.PrivateKey;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Objects;
import javax.crypto.KeyGenerator;
import javax.crypto.KeyGeneratorSpi;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;

/** Generators that store what the JDK's generate. */
@SuppressWarnings("deprecation")
final class Generators {
  private static final String NEEDS_SPEC =
      "Cannot initialize without a KeyGenParameterSpec parameter";

  private Generators() {}

  private static KeyGenParameterSpec check(@Nullable AlgorithmParameterSpec parameters)
      throws InvalidAlgorithmParameterException {
    if (parameters instanceof KeyPairGeneratorSpec old) {
      var spec =
          new KeyGenParameterSpec.Builder(old.getKeystoreAlias(), KeyProperties.PURPOSE_SIGN)
              .setCertificateSubject(old.getSubjectDN());
      return (old.getKeySize() > 0 ? spec.setKeySize(old.getKeySize()) : spec).build();
    }
    if (!(parameters instanceof KeyGenParameterSpec spec)) {
      throw new InvalidAlgorithmParameterException(NEEDS_SPEC);
    } else if (spec.isStrongBoxBacked()) {
      throw new StrongBoxUnavailableException("The device has no StrongBox");
    } else if (spec.isUserAuthenticationRequired()) {
      throw new InvalidAlgorithmParameterException(
          Unsupported.of("keys that require user authentication"));
    }
    return spec;
  }

  static final class Secret extends KeyGeneratorSpi {
    private final String algorithm;
    private @Nullable KeyGenParameterSpec spec;

    Secret(String algorithm) {
      this.algorithm = algorithm;
    }

    @Override
    protected void engineInit(SecureRandom random) {
      throw new UnsupportedOperationException(NEEDS_SPEC);
    }

    @Override
    protected void engineInit(int size, SecureRandom random) {
      engineInit(random);
    }

    @Override
    protected void engineInit(AlgorithmParameterSpec parameters, SecureRandom random)
        throws InvalidAlgorithmParameterException {
      spec = check(parameters);
    }

    @Override
    protected SecretKey engineGenerateKey() {
      KeyGenParameterSpec wanted = Objects.requireNonNull(spec, NEEDS_SPEC);
      try {
        KeyGenerator generator = KeyGenerator.getInstance(algorithm);
        if (wanted.getKeySize() > 0) {
          generator.init(wanted.getKeySize());
        }
        SecretKey key = generator.generateKey();
        new StoredKeys().put(wanted.getKeystoreAlias(), key, KeyLimits.of(wanted));
        return (SecretKey) KeyHandle.of(key, KeyLimits.of(wanted));
      } catch (GeneralSecurityException e) {
        throw new ProviderException(e);
      }
    }
  }

  static final class Pair extends KeyPairGeneratorSpi {
    private final String algorithm;
    private @Nullable KeyGenParameterSpec spec;

    /** The old kind of spec names no limits. */
    private boolean unlimited;

    Pair(String algorithm) {
      this.algorithm = algorithm;
    }

    @Override
    public void initialize(int size, SecureRandom random) {
      throw new IllegalArgumentException(NEEDS_SPEC);
    }

    @Override
    public void initialize(AlgorithmParameterSpec parameters, SecureRandom random)
        throws InvalidAlgorithmParameterException {
      unlimited = parameters instanceof KeyPairGeneratorSpec;
      spec = check(parameters);
    }

    @Override
    @SuppressWarnings("InsecureCryptoUsage")
    public KeyPair generateKeyPair() {
      KeyGenParameterSpec wanted = Objects.requireNonNull(spec, NEEDS_SPEC);
      boolean rsa = algorithm.equals("RSA");
      try {
        KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
        if (wanted.getAlgorithmParameterSpec() != null) {
          generator.initialize(wanted.getAlgorithmParameterSpec());
        } else {
          generator.initialize(wanted.getKeySize() > 0 ? wanted.getKeySize() : rsa ? 2048 : 256);
        }
        KeyPair pair = generator.generateKeyPair();
        var certificate = new X509V3CertificateGenerator();
        certificate.setPublicKey(pair.getPublic());
        certificate.setSerialNumber(wanted.getCertificateSerialNumber());
        certificate.setSubjectDN(wanted.getCertificateSubject());
        certificate.setIssuerDN(wanted.getCertificateSubject());
        certificate.setNotBefore(wanted.getCertificateNotBefore());
        certificate.setNotAfter(wanted.getCertificateNotAfter());
        certificate.setSignatureAlgorithm(rsa ? "SHA256withRSA" : "SHA256withECDSA");
        KeyLimits limits = unlimited ? null : KeyLimits.of(wanted);
        new StoredKeys()
            .put(
                wanted.getKeystoreAlias(),
                pair.getPrivate(),
                limits,
                certificate.generate(pair.getPrivate()));
        return new KeyPair(pair.getPublic(), (PrivateKey) KeyHandle.of(pair.getPrivate(), limits));
      } catch (GeneralSecurityException e) {
        throw new ProviderException(e);
      }
    }
  }
}

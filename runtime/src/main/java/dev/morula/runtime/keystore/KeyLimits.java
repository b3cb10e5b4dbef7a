package dev.morula.runtime.keystore;

import android.security.keystore.KeyGenParameterSpec;
import android.security.keystore.KeyProperties;
import android.security.keystore.KeyProtection;
import java.io.Serializable;
import java.security.InvalidKeyException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a stored key may be used for. It is part of the key's file. */
record KeyLimits(
    int purposes,
    List<String> blockModes,
    List<String> paddings,
    List<String> digests,
    boolean randomized)
    implements Serializable {
  static KeyLimits of(KeyGenParameterSpec spec) {
    return new KeyLimits(
        spec.getPurposes(),
        List.of(spec.getBlockModes()),
        List.of(spec.getEncryptionPaddings()),
        spec.isDigestsSpecified() ? List.of(spec.getDigests()) : List.of(),
        spec.isRandomizedEncryptionRequired());
  }

  static KeyLimits of(KeyProtection protection) {
    return new KeyLimits(
        protection.getPurposes(),
        List.of(protection.getBlockModes()),
        List.of(protection.getEncryptionPaddings()),
        protection.isDigestsSpecified() ? List.of(protection.getDigests()) : List.of(),
        protection.isRandomizedEncryptionRequired());
  }

  void requirePurpose(int purpose) throws InvalidKeyException {
    require((purposes & purpose) != 0, "Incompatible purpose");
  }

  /** With no block mode, the cipher has none to choose. */
  void requireCipher(@Nullable String blockMode, String padding) throws InvalidKeyException {
    require(
        blockMode == null || blockModes.stream().anyMatch(blockMode::equalsIgnoreCase),
        "Incompatible block mode");
    String name =
        padding
            .replaceFirst("(?i)^PKCS5", "PKCS7")
            .replaceFirst("(?i)^OAEP.*", KeyProperties.ENCRYPTION_PADDING_RSA_OAEP);
    require(paddings.stream().anyMatch(name::equalsIgnoreCase), "Incompatible padding mode");
  }

  /** The digest is named as in a signature's algorithm, with no hyphen. */
  void requireDigest(String digest) throws InvalidKeyException {
    require(
        digests.stream().anyMatch(it -> it.replace("-", "").equalsIgnoreCase(digest)),
        "Incompatible digest");
  }

  private static void require(boolean holds, String otherwise) throws InvalidKeyException {
    if (!holds) {
      throw new InvalidKeyException("Keystore operation failed: " + otherwise);
    }
  }
}

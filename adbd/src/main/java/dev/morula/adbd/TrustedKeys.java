package dev.morula.adbd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.UserCache;
import java.io.File;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.RSAPrivateCrtKeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** The adb keys that may connect. They are read each time, as adb makes its key on first use. */
public final class TrustedKeys {
  /** adb signs the token as if it were a SHA-1 digest, so this DER header comes before it. */
  private static final String SHA1_DIGEST_INFO = "3021300906052b0e03021a05000414";

  private static final int MODULUS_BYTES = 256;

  private final List<Path> sources;

  /** Each source is a private key, a file of public keys, or a folder of {@code *.adb_key}. */
  public TrustedKeys(List<Path> sources) {
    this.sources = List.copyOf(sources);
  }

  /** The keys with which the user's adb signs, and those in the device's {@code adb_keys}. */
  public static TrustedKeys ofUser(DeviceFolder device) {
    List<Path> folders = new ArrayList<>();
    UserCache.findUserHome().ifPresent(home -> folders.add(home.resolve(".android")));
    folders.add(Path.of(System.getProperty("user.home"), ".android"));
    folders.addAll(pathsIn("ANDROID_USER_HOME"));
    pathsIn("ANDROID_SDK_HOME").forEach(home -> folders.add(home.resolve(".android")));
    List<Path> sources = new ArrayList<>();
    for (Path folder : folders) {
      sources.add(folder.resolve("adbkey.pub"));
      sources.add(folder.resolve("adbkey"));
    }
    sources.addAll(pathsIn("ADB_VENDOR_KEYS"));
    sources.add(device.data().resolve("misc/adb/adb_keys"));
    return new TrustedKeys(sources);
  }

  boolean signed(byte[] token, byte[] signature) {
    for (Path source : sources) {
      for (String key : keysIn(source)) {
        if (verifies(key, token, signature)) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Path> pathsIn(String variable) {
    return Stream.of(System.getenv().getOrDefault(variable, "").split(File.pathSeparator, -1))
        .filter(path -> !path.isEmpty())
        .map(Path::of)
        .toList();
  }

  private static List<String> keysIn(Path source) {
    try {
      if (Files.isDirectory(source)) {
        try (Stream<Path> files = Files.list(source)) {
          return files
              .filter(file -> file.toString().endsWith(".adb_key"))
              .flatMap(file -> keysIn(file).stream())
              .toList();
        }
      }
      if (!Files.isRegularFile(source)) {
        return List.of();
      }
      String text = Files.readString(source, ISO_8859_1);
      return text.startsWith("-----") ? List.of(text) : text.lines().toList();
    } catch (IOException noKeyThere) {
      return List.of();
    }
  }

  private static boolean verifies(String key, byte[] token, byte[] signature) {
    try {
      KeyFactory rsa = KeyFactory.getInstance("RSA");
      Signature verifier = Signature.getInstance("NONEwithRSA");
      verifier.initVerify(
          rsa.generatePublic(key.startsWith("-----") ? ofPrivateKey(key, rsa) : ofPublicKey(key)));
      verifier.update(HexFormat.of().parseHex(SHA1_DIGEST_INFO));
      verifier.update(token);
      return verifier.verify(signature);
    } catch (GeneralSecurityException | IllegalArgumentException | BufferUnderflowException e) {
      return false;
    }
  }

  private static RSAPublicKeySpec ofPrivateKey(String pem, KeyFactory rsa)
      throws GeneralSecurityException {
    byte[] der = Base64.getMimeDecoder().decode(pem.replaceAll("-----[A-Z ]+-----", ""));
    RSAPrivateCrtKeySpec key =
        rsa.getKeySpec(
            rsa.generatePrivate(new PKCS8EncodedKeySpec(der)), RSAPrivateCrtKeySpec.class);
    return new RSAPublicKeySpec(key.getModulus(), key.getPublicExponent());
  }

  /** Android's form: two words, the modulus, a precomputed square and the exponent. */
  private static RSAPublicKeySpec ofPublicKey(String line) {
    ByteBuffer key = ByteBuffer.wrap(Base64.getDecoder().decode(line.split("[\\s\\x00]", 2)[0]));
    key.order(ByteOrder.LITTLE_ENDIAN).position(2 * Integer.BYTES);
    byte[] modulus = new byte[MODULUS_BYTES];
    for (int i = MODULUS_BYTES - 1; i >= 0; i--) {
      modulus[i] = key.get();
    }
    int exponent = key.position(key.position() + MODULUS_BYTES).getInt();
    return new RSAPublicKeySpec(new BigInteger(1, modulus), BigInteger.valueOf(exponent));
  }
}

package dev.morula.apkbuilder;

import static java.util.Objects.requireNonNull;

import com.android.apksig.ApkSigner;
import com.android.apksig.KeyConfig;
import com.android.apksig.apk.ApkFormatException;
import dev.morula.protocol.files.AtomicFiles;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;

/** A throw-away key, like Android's debug key: it tells packages apart and guards no secret. */
record SigningKey(PrivateKey key, X509Certificate certificate) {
  private static final String ALIAS = "key";
  private static final String PASSWORD = "android";

  static SigningKey openOrGenerate(Path file) throws IOException {
    if (!Files.exists(file)) {
      generate(file);
    }
    try {
      KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
      return new SigningKey(
          (PrivateKey) store.getKey(ALIAS, PASSWORD.toCharArray()),
          (X509Certificate) store.getCertificate(ALIAS));
    } catch (GeneralSecurityException e) {
      throw new IOException(file + " is no key store of this builder. Delete it.", e);
    }
  }

  /** Apps that share a key may be built at once. The first key wins, and none is seen half made. */
  private static void generate(Path file) throws IOException {
    Path own = AtomicFiles.temporaryBeside(file);
    Files.createDirectories(requireNonNull(own.getParent()));
    Path keytool = Path.of(System.getProperty("java.home"), "bin", "keytool");
    var command = new ArrayList<Object>(List.of(keytool, "-genkeypair", "-keystore", own));
    command.addAll(List.of("-storepass", PASSWORD, "-alias", ALIAS, "-dname", "CN=Morula"));
    command.addAll(List.of("-keyalg", "RSA", "-keysize", 2048, "-validity", 10_000));
    try {
      Tool.run(command);
      Files.createLink(file, own);
    } catch (FileAlreadyExistsException anotherBuildWasFirst) {
      // Its key is the one to use.
    } finally {
      Files.deleteIfExists(own);
    }
  }

  String fingerprint() {
    return certificate.getSerialNumber().toString(16);
  }

  /** Aligns and signs. */
  void sign(Path unsigned, Path signed) throws IOException {
    var signer =
        new ApkSigner.SignerConfig.Builder(ALIAS, new KeyConfig.Jca(key), List.of(certificate))
            .build();
    try {
      new ApkSigner.Builder(List.of(signer))
          .setInputApk(unsigned.toFile())
          .setOutputApk(signed.toFile())
          .setV1SigningEnabled(false)
          .setV4SigningEnabled(false)
          .setAlignmentPreserved(false)
          .build()
          .sign();
    } catch (ApkFormatException | GeneralSecurityException e) {
      throw new IOException("Cannot sign " + unsigned, e);
    }
  }
}

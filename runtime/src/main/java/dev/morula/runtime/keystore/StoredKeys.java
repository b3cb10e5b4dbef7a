package dev.morula.runtime.keystore;

import android.security.keystore.KeyProtection;
import dev.morula.protocol.files.AtomicFiles;
import dev.morula.runtime.sys.ThisProcess;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Key;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.KeyStoreSpi;
import java.security.PrivateKey;
import java.security.ProviderException;
import java.security.cert.Certificate;
import java.util.Collections;
import java.util.Date;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;

/** This uid's keys: a file for each, named for a hash of its alias. */
@SuppressWarnings({"JavaUtilDate", "JdkObsolete"})
final class StoredKeys extends KeyStoreSpi {
  @SuppressWarnings("ArrayRecordComponent")
  private record Stored(
      String alias, @Nullable Key key, Certificate[] chain, @Nullable KeyLimits limits)
      implements Serializable {
    @Nullable Key handle() {
      return key == null ? null : KeyHandle.of(key, limits);
    }
  }

  private final Path folder = ThisProcess.folder().keystore(ThisProcess.uid());

  /** A handle stands for its own key and limits: an app stores one again with a new certificate. */
  void put(String alias, @Nullable Key key, @Nullable KeyLimits limits, Certificate... chain) {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(
          key instanceof KeyHandle handle
              ? new Stored(alias, handle.material, chain, handle.limits)
              : new Stored(alias, key, chain, limits));
      out.flush();
      Files.createDirectories(folder);
      AtomicFiles.write(fileOf(alias).toPath(), bytes.toByteArray());
    } catch (IOException e) {
      throw new ProviderException("Cannot store the key " + alias, e);
    }
  }

  private File fileOf(String alias) {
    return folder
        .resolve(UUID.nameUUIDFromBytes(alias.getBytes(StandardCharsets.UTF_8)) + ".key")
        .toFile();
  }

  private static Optional<Stored> read(File file) {
    try (var in = new ObjectInputStream(new FileInputStream(file))) {
      return Optional.of((Stored) in.readObject());
    } catch (FileNotFoundException none) {
      return Optional.empty();
    } catch (IOException | ClassNotFoundException e) {
      throw new ProviderException("Cannot read " + file, e);
    }
  }

  private List<String> aliases() {
    return Stream.of(
            Objects.requireNonNullElse(
                folder.toFile().listFiles((_, name) -> name.endsWith(".key")), new File[0]))
        .flatMap(file -> read(file).stream())
        .map(Stored::alias)
        .sorted()
        .toList();
  }

  @Override
  public @Nullable Key engineGetKey(String alias, char @Nullable [] password) {
    return read(fileOf(alias)).map(Stored::handle).orElse(null);
  }

  @Override
  public Certificate @Nullable [] engineGetCertificateChain(String alias) {
    return read(fileOf(alias)).map(Stored::chain).filter(chain -> chain.length > 0).orElse(null);
  }

  @Override
  public @Nullable Certificate engineGetCertificate(String alias) {
    Certificate[] chain = engineGetCertificateChain(alias);
    return chain == null ? null : chain[0];
  }

  /** No entry has a password. */
  @Override
  public KeyStore.@Nullable Entry engineGetEntry(
      String alias, KeyStore.@Nullable ProtectionParameter protection) {
    return read(fileOf(alias))
        .<KeyStore.Entry>map(
            it ->
                switch (it.handle()) {
                  case SecretKey secret -> new KeyStore.SecretKeyEntry(secret);
                  case PrivateKey key -> new KeyStore.PrivateKeyEntry(key, it.chain());
                  case null, default -> new KeyStore.TrustedCertificateEntry(it.chain()[0]);
                })
        .orElse(null);
  }

  @Override
  public void engineSetEntry(
      String alias, KeyStore.Entry entry, KeyStore.@Nullable ProtectionParameter protection)
      throws KeyStoreException {
    KeyLimits limits = protection instanceof KeyProtection given ? KeyLimits.of(given) : null;
    switch (entry) {
      case KeyStore.SecretKeyEntry secret -> put(alias, secret.getSecretKey(), limits);
      case KeyStore.PrivateKeyEntry pair ->
          put(alias, pair.getPrivateKey(), limits, pair.getCertificateChain());
      default -> super.engineSetEntry(alias, entry, null);
    }
  }

  @Override
  public void engineSetKeyEntry(
      String alias, Key key, char @Nullable [] password, Certificate @Nullable [] chain) {
    put(alias, key, null, chain == null ? new Certificate[0] : chain);
  }

  @Override
  public void engineSetKeyEntry(String alias, byte[] key, Certificate[] chain)
      throws KeyStoreException {
    throw new KeyStoreException("Operation not supported because key encoding is unknown");
  }

  @Override
  public void engineSetCertificateEntry(String alias, Certificate certificate) {
    put(alias, null, null, certificate);
  }

  @Override
  public @Nullable Date engineGetCreationDate(String alias) {
    return engineContainsAlias(alias) ? new Date(fileOf(alias).lastModified()) : null;
  }

  @Override
  public void engineDeleteEntry(String alias) {
    fileOf(alias).delete();
  }

  @Override
  public Enumeration<String> engineAliases() {
    return Collections.enumeration(aliases());
  }

  @Override
  public boolean engineContainsAlias(String alias) {
    return fileOf(alias).exists();
  }

  @Override
  public int engineSize() {
    return aliases().size();
  }

  @Override
  public boolean engineIsKeyEntry(String alias) {
    return engineGetKey(alias, null) != null;
  }

  @Override
  public boolean engineIsCertificateEntry(String alias) {
    return engineContainsAlias(alias) && !engineIsKeyEntry(alias);
  }

  @Override
  public @Nullable String engineGetCertificateAlias(Certificate certificate) {
    return aliases().stream()
        .filter(alias -> certificate.equals(engineGetCertificate(alias)))
        .findFirst()
        .orElse(null);
  }

  @Override
  public void engineStore(OutputStream out, char[] password) {
    throw new UnsupportedOperationException("Can not serialize AndroidKeyStore to OutputStream");
  }

  @Override
  public void engineLoad(@Nullable InputStream in, char @Nullable [] password) {
    if (in != null) {
      throw new IllegalArgumentException("InputStream not supported");
    }
  }
}

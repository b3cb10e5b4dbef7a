package test.platform;

import android.security.keystore.KeyGenParameterSpec;
import android.security.keystore.KeyProperties;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.util.Collections;
import javax.crypto.Cipher;
import javax.crypto.KeyGenerator;
import javax.crypto.spec.IvParameterSpec;

/** Uses of keys and sockets. */
final class Libcore {
  private static final String KEYS = "AndroidKeyStore";

  private Libcore() {}

  private static KeyStore keys() throws Exception {
    KeyStore keys = KeyStore.getInstance(KEYS);
    keys.load(null);
    return keys;
  }

  static Object aliases() throws Exception {
    return Collections.list(keys().aliases());
  }

  static Object useKeys() throws Exception {
    KeyGenerator secrets = KeyGenerator.getInstance("AES", KEYS);
    secrets.init(
        new KeyGenParameterSpec.Builder(
                "aes", KeyProperties.PURPOSE_ENCRYPT | KeyProperties.PURPOSE_DECRYPT)
            .setBlockModes("GCM")
            .setEncryptionPaddings("NoPadding")
            .build());
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding", "AndroidKeyStoreBCWorkaround");
    cipher.init(Cipher.ENCRYPT_MODE, secrets.generateKey());
    byte[] sealed = cipher.doFinal(new byte[] {42});
    cipher.init(
        Cipher.DECRYPT_MODE, keys().getKey("aes", null), new IvParameterSpec(cipher.getIV()));
    KeyPairGenerator pairs = KeyPairGenerator.getInstance("EC", KEYS);
    pairs.initialize(new KeyGenParameterSpec.Builder("ec", KeyProperties.PURPOSE_SIGN).build());
    KeyPair pair = pairs.generateKeyPair();
    var entry = (KeyStore.PrivateKeyEntry) keys().getEntry("ec", null);
    entry.getCertificate().verify(pair.getPublic());
    return cipher.doFinal(sealed)[0];
  }

  /** Listens on a port in both ways, and connects to it. */
  static Object listen(int port) throws IOException {
    try (var server = new ServerSocket(port);
        var client = new Socket("127.0.0.1", port);
        var channel = ServerSocketChannel.open().bind(new InetSocketAddress(port + 1));
        var other = SocketChannel.open(new InetSocketAddress("127.0.0.1", port + 1))) {
      server.accept().getOutputStream().write(7);
      return server.getLocalPort()
          + " "
          + server.getInetAddress().isLoopbackAddress()
          + " "
          + client.getInputStream().read()
          + " "
          + channel.accept().getRemoteAddress().equals(other.getLocalAddress());
    }
  }
}

package test.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.security.keystore.KeyGenParameterSpec;
import android.security.keystore.KeyProperties;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Proxy;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.logging.ConsoleHandler;
import java.util.logging.LogManager;
import java.util.logging.XMLFormatter;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.crypto.Cipher;
import javax.crypto.CipherInputStream;
import javax.crypto.CipherOutputStream;
import javax.crypto.KeyGenerator;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.helpers.DefaultHandler;

/** More of Android's {@code java.*}: rules that the JDK has dropped, or never had. */
@SuppressWarnings({"deprecation", "removal"})
final class OlderRules {
  private OlderRules() {}

  /** A formatter that only the app's loader has. */
  public static final class Own extends XMLFormatter {}

  static Object answer(String question) throws Exception {
    return switch (question) {
      case "forgedWrite" -> {
        try (var out = new CipherOutputStream(new ByteArrayOutputStream(), decryption())) {
          out.write(new byte[40]);
        }
        yield "written";
      }
      case "forgedRead" -> {
        new CipherInputStream(new ByteArrayInputStream(new byte[40]), decryption()).close();
        yield "closed";
      }
      case "corePool" -> {
        var pool = new ThreadPoolExecutor(1, 1, 1, TimeUnit.SECONDS, new ArrayBlockingQueue<>(1));
        pool.setCorePoolSize(5);
        yield pool.getCorePoolSize() + " " + pool.getMaximumPoolSize();
      }
      case "pipe" -> {
        Thread.currentThread().interrupt();
        try {
          yield new PipedInputStream(new PipedOutputStream()).read(new byte[1]);
        } catch (InterruptedIOException e) {
          yield Thread.interrupted();
        }
      }
      case "copy" -> {
        System.arraycopy(new int[2], 1, new int[3], 0, 2);
        yield "copied";
      }
      case "localeName" -> Locale.forLanguageTag("zh-Hant-CN").getDisplayName(Locale.US);
      case "greek" -> "Οδός".toUpperCase(new Locale("el")).equals("ΟΔΟΣ");
      case "dateOffset" -> new Date("Thu, 01 Jan 1970 05:00:01 GMT+05:00").getTime();
      case "currencyCode" -> {
        NumberFormat format = NumberFormat.getCurrencyInstance(Locale.US);
        format.setCurrency(Currency.getInstance("CHF"));
        yield format.format(1);
      }
      case "package" -> OlderRules.class.getPackage().getImplementationVersion();
      case "lookup" -> MethodHandles.lookup().lookupModes();
      case "generic" -> Collections.class.getMethod("sort", List.class).toGenericString();
      case "proxyFields" -> {
        Object proxy =
            Proxy.newProxyInstance(null, new Class<?>[] {Runnable.class}, (a, b, c) -> null);
        yield proxy.getClass().getDeclaredFields()[0].trySetAccessible();
      }
      case "readOnly" -> {
        File file = File.createTempFile("locked", null);
        file.setReadOnly();
        try (var unused = new FileOutputStream(file)) {
          yield "written";
        } catch (FileNotFoundException e) {
          yield file.canWrite() + " " + Files.isWritable(file.toPath()) + " " + file.delete();
        }
      }
      case "inSystem" -> new File("/system/new").createNewFile();
      case "besideApps" -> new File("/data/data/new").mkdirs();
      case "shortMonth" ->
          new SimpleDateFormat("d. MMM yy", Locale.GERMAN).parse("9. Aug 13").getMonth();
      case "noThread" -> {
        android.os.Process.setThreadPriority(-1, 0);
        yield "set";
      }
      case "wildcard" -> {
        try (var socket = new ServerSocket()) {
          socket.bind(null);
          yield ((InetSocketAddress) socket.getLocalSocketAddress())
              .getAddress()
              .isAnyLocalAddress();
        }
      }
      case "manager" -> {
        new SecurityManager().checkExit(0);
        yield "allowed";
      }
      case "formatter" -> {
        String line = "java.util.logging.ConsoleHandler.formatter=" + Own.class.getName();
        LogManager.getLogManager()
            .readConfiguration(new ByteArrayInputStream(line.getBytes(UTF_8)));
        yield new ConsoleHandler().getFormatter().getClass().getSimpleName();
      }
      case "noName" -> new File("").canExecute() + " " + new File("").setLastModified(1);
      case "longPath" -> new File("/a".repeat(2048)).getCanonicalPath();
      case "aligned" -> ByteBuffer.wrap(new byte[10], 1, 8).alignedSlice(4).capacity();
      case "directArray" -> ByteBuffer.allocateDirect(1).array();
      case "shortZone" ->
          TimeZone.getTimeZone("PST").getID()
              + " "
              + ZoneId.of("PST").getRules().getOffset(Instant.EPOCH);
      case "everyZone" -> {
        List<String> ids = List.of(TimeZone.getAvailableIDs());
        yield ids.contains("IST") + " " + ZoneId.getAvailableZoneIds().containsAll(ids);
      }
      case "otherProvider" -> {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(new byte[16], "AES"));
        cipher.init(Cipher.ENCRYPT_MODE, storedKey());
        int length = cipher.doFinal(new byte[1]).length;
        KeyStore store = KeyStore.getInstance("AndroidKeyStore");
        store.load(null);
        store.deleteEntry("passing");
        yield cipher.getProvider().getName() + " " + length;
      }
      case "sameNonce" -> {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        for (int i = 0; i < 2; i++) {
          cipher.init(
              Cipher.ENCRYPT_MODE,
              new SecretKeySpec(new byte[16], "AES"),
              new GCMParameterSpec(128, new byte[12]));
          cipher.doFinal(new byte[1]);
        }
        yield "encrypted";
      }
      case "datagrams" -> CompletableFuture.supplyAsync(OlderRules::sendADatagram).get();
      case "endedThread" -> {
        var thread = new Thread(() -> {});
        thread.setPriority(3);
        thread.start();
        thread.join();
        thread.setPriority(7);
        yield thread.getPriority();
      }
      case "zipExtra" -> {
        File file = File.createTempFile("padded", ".zip");
        try (var out = new ZipOutputStream(new FileOutputStream(file))) {
          var entry = new ZipEntry("a");
          entry.setExtra("aaaaa".getBytes(UTF_8));
          out.putNextEntry(entry);
        }
        try (var zip = new ZipFile(file)) {
          yield zip.size();
        }
      }
      case "entity" -> {
        var seen = new StringBuilder();
        SAXParserFactory.newInstance()
            .newSAXParser()
            .parse(
                new InputSource(
                    new StringReader("<!DOCTYPE a [<!ENTITY b PUBLIC 'p' 'near'>]><a>&b;</a>")),
                new DefaultHandler() {
                  @Override
                  public InputSource resolveEntity(String publicId, String systemId) {
                    seen.append(systemId);
                    return null;
                  }
                });
        yield seen;
      }
      default -> throw new IllegalArgumentException(question);
    };
  }

  private static Cipher decryption() throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(
        Cipher.DECRYPT_MODE,
        new SecretKeySpec(new byte[16], "AES"),
        new GCMParameterSpec(128, new byte[12]));
    return cipher;
  }

  private static SecretKey storedKey() throws GeneralSecurityException {
    KeyGenerator generator = KeyGenerator.getInstance("AES", "AndroidKeyStore");
    generator.init(
        new KeyGenParameterSpec.Builder("passing", KeyProperties.PURPOSE_ENCRYPT)
            .setBlockModes(KeyProperties.BLOCK_MODE_GCM)
            .setEncryptionPaddings(KeyProperties.ENCRYPTION_PADDING_NONE)
            .build());
    return generator.generateKey();
  }

  private static int sendADatagram() {
    try (var server = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        var socket = new Socket("127.0.0.1", server.getLocalPort(), false)) {
      socket.getOutputStream().write(new byte[3]);
      var packet = new DatagramPacket(new byte[8], 8);
      server.receive(packet);
      return packet.getLength();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

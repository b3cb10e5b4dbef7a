package test.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.Context;
import android.os.StrictMode;
import android.security.keystore.KeyGenParameterSpec;
import android.security.keystore.KeyProperties;
import android.util.Xml;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.RoundingMode;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.security.Key;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.Provider;
import java.security.Security;
import java.security.Signature;
import java.text.Collator;
import java.text.DateFormat;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.crypto.Cipher;
import javax.crypto.KeyGenerator;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.xpath.XPathFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.helpers.DefaultHandler;

/** Where Android's {@code java.*} answers otherwise than the JDK's. */
@SuppressWarnings("deprecation")
final class AndroidsJava {
  private static final Date MOMENT = new Date(1_672_610_148_789L);

  private AndroidsJava() {}

  static Object answer(Context context, String question) throws Exception {
    return switch (question) {
      case "offset" -> utc("yyyy-MM-dd'T'HH:mm:ssZ").parse("1970-01-01T02:00:01+02:00").getTime();
      case "micros" ->
          utc("ss.SSSSSSZ").parse("01.789564+00:00").getTime()
              + " "
              + utc("HH:mm ss.SSSSSS").format(MOMENT);
      case "tenths" -> utc("ss.SSS").parse("01.5").getTime() + " " + utc("ss.S").format(MOMENT);
      case "narrow" -> utc("MMMMM EEEEE MMM d ZZZZZ").format(MOMENT);
      case "gsonDate" -> {
        DateFormat format =
            DateFormat.getDateTimeInstance(DateFormat.DEFAULT, DateFormat.DEFAULT, Locale.US);
        format.setTimeZone(TimeZone.getTimeZone("UTC"));
        yield format.format(format.parse("Jan 1, 2023 9:55:48 PM"));
      }
      case "collator" ->
          Stream.of("ab", "a c", "B", "Ä")
              .sorted(Collator.getInstance(Locale.US))
              .map(it -> it.replace("Ä", "AE"))
              .toList();
      case "rounding" -> {
        NumberFormat money = NumberFormat.getCurrencyInstance(Locale.US);
        money.setRoundingMode(RoundingMode.HALF_UP);
        yield money.format(1.005)
            + " "
            + new DecimalFormat("0.0").format(0.15)
            + " "
            + NumberFormat.getPercentInstance(Locale.US).format(0.5);
      }
      case "word" ->
          "café".matches("\\w+")
              + " "
              + Pattern.compile("[[:alpha:]]{2}[}]").matcher("éa}").matches()
              + " "
              + Pattern.compile("\\p{Han}");
      case "brace" -> "{a}".replaceAll("\\{a}", "");
      case "localName" -> {
        var name = new StringBuilder();
        SAXParserFactory.newInstance()
            .newSAXParser()
            .parse(
                new InputSource(new StringReader("<p:a xmlns:p='u'/>")),
                new DefaultHandler() {
                  @Override
                  public void startElement(
                      String uri, String local, String qualified, Attributes all) {
                    name.append(uri).append(' ').append(local);
                  }
                });
        yield name;
      }
      case "xmlStream" -> {
        Xml.parse(
            new ByteArrayInputStream("<a/>".getBytes(UTF_8)),
            Xml.Encoding.UTF_8,
            new DefaultHandler());
        yield "read";
      }
      case "xerces" -> {
        DocumentBuilderFactory.newInstance()
            .setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        yield "set";
      }
      case "dom" -> {
        var document =
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader("<a><b>c</b></a>")));
        var text = new StringWriter();
        TransformerFactory.newInstance()
            .newTransformer()
            .transform(new DOMSource(document), new StreamResult(text));
        yield XPathFactory.newInstance().newXPath().evaluate("/a/b", document)
            + " "
            + text.toString().endsWith("<a><b>c</b></a>");
      }
      case "underscore" ->
          new URI("http://u@a_b.example:81/").getHost() + " " + new URI("http://a_b:81").getPort();
      case "rsa" -> {
        Key key = KeyPairGenerator.getInstance("RSA").generateKeyPair().getPublic();
        Cipher cipher = Cipher.getInstance("RSA");
        cipher.init(Cipher.ENCRYPT_MODE, key);
        yield Arrays.equals(cipher.doFinal(new byte[] {1}), cipher.doFinal(new byte[] {1}));
      }
      case "export" -> secret("AES").getEncoded();
      case "ownIv" -> {
        Cipher.getInstance("AES/GCM/NoPadding")
            .init(Cipher.ENCRYPT_MODE, secret("AES"), new GCMParameterSpec(128, new byte[12]));
        yield "ready";
      }
      case "blockMode" -> {
        Cipher.getInstance("AES/CBC/NoPadding").init(Cipher.ENCRYPT_MODE, secret("AES"));
        yield "ready";
      }
      case "mac" -> {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(secret("HmacSHA256"));
        yield mac.doFinal().length;
      }
      case "signed" ->
          signed("EC", "SHA256withECDSA")
              + " "
              + signed("RSA", "SHA256withRSA")
              + " "
              + signed("RSA", "SHA256withRSA/PSS");
      case "digest" -> signed("EC", "SHA512withECDSA");
      case "disk" -> {
        StrictMode.ThreadPolicy before = StrictMode.getThreadPolicy();
        StrictMode.setThreadPolicy(
            new StrictMode.ThreadPolicy.Builder().detectAll().penaltyDeath().build());
        try {
          yield new File("/sdcard").exists();
        } catch (RuntimeException e) {
          yield e.getCause().getClass().getSimpleName();
        } finally {
          StrictMode.setThreadPolicy(before);
        }
      }
      case "zipStream" -> new ZipInputStream(new FileInputStream(slippery(context))).getNextEntry();
      case "zipFile" -> new ZipFile(slippery(context));
      case "frames" ->
          Stream.of(Thread.currentThread().getStackTrace())
                  .limit(3)
                  .map(StackTraceElement::getMethodName)
                  .toList()
              + " "
              + Arrays.toString(new Error().getStackTrace()).matches(".*(morula|java.base/).*");
      case "descriptor" -> {
        try (var socket = new Socket()) {
          socket.bind(null);
          yield android.os.ParcelFileDescriptor.fromSocket(socket).getFd() > 0;
        }
      }
      case "providers" -> Stream.of(Security.getProviders()).map(Provider::getName).toList();
      case "defaults" ->
          Cipher.getInstance("AES/GCM/NoPadding").getProvider().getName()
              + " "
              + KeyStore.getDefaultType()
              + " "
              + KeyStore.getInstance("BKS").getProvider().getName();
      case "message" -> {
        try {
          yield String.class.cast(null).length();
        } catch (NullPointerException e) {
          yield e.getMessage();
        }
      }
      case "printed" -> {
        var text = new StringWriter();
        try {
          List.of().get(0);
        } catch (RuntimeException e) {
          e.printStackTrace(new java.io.PrintWriter(text));
        }
        yield text.toString().matches("(?s).*(morula|java.base/).*");
      }
      case "indian" -> NumberFormat.getInstance(Locale.forLanguageTag("en-IN")).format(12_345_678);
      case "property" -> {
        System.clearProperty("java.vm.name");
        yield System.getProperty("java.vm.name");
      }
      case "leak" -> {
        var reported = new CompletableFuture<String>();
        StrictMode.setVmPolicy(
            new StrictMode.VmPolicy.Builder()
                .detectLeakedClosableObjects()
                .penaltyListener(
                    Runnable::run,
                    violation -> reported.complete(violation.getClass().getSimpleName()))
                .build());
        leak(context);
        while (!reported.isDone()) {
          Runtime.getRuntime().gc();
          System.runFinalization();
        }
        StrictMode.setVmPolicy(StrictMode.VmPolicy.LAX);
        yield reported.get();
      }
      case "proxy" ->
          ((Quiet)
                  java.lang.reflect.Proxy.newProxyInstance(
                      Quiet.class.getClassLoader(),
                      new Class<?>[] {Quiet.class},
                      new test.platform.other.Forwarder((Quiet) () -> "passed on")))
              .say();
      case "artFields" -> {
        var number = java.io.FileDescriptor.class.getDeclaredField("descriptor");
        var flags = java.lang.reflect.Field.class.getDeclaredField("accessFlags");
        number.setAccessible(true);
        flags.setAccessible(true);
        yield number.getInt(java.io.FileDescriptor.err) + " " + flags.getInt(number);
      }
      case "system" -> new File("/system/fonts").isDirectory();
      case "awt" -> Class.forName("java.awt.Color");
      case "hostFile" -> new File("/bin/su").exists() || new File("/usr/bin/env").exists();
      case "oldSocket" -> {
        try (var server = new ServerSocket(0)) {
          yield CompletableFuture.supplyAsync(
                  () -> {
                    try (var socket = new Socket("127.0.0.1", server.getLocalPort(), true)) {
                      return socket.isConnected();
                    } catch (IOException e) {
                      throw new UncheckedIOException(e);
                    }
                  })
              .get();
        }
      }
      default -> OlderRules.answer(question);
    };
  }

  private static SimpleDateFormat utc(String pattern) {
    var format = new SimpleDateFormat(pattern, Locale.US);
    format.setTimeZone(TimeZone.getTimeZone("UTC"));
    return format;
  }

  private static KeyGenParameterSpec spec(int purposes) {
    return new KeyGenParameterSpec.Builder("passing", purposes)
        .setBlockModes("GCM")
        .setEncryptionPaddings("NoPadding")
        .setDigests("SHA-256")
        .setSignaturePaddings("PKCS1", "PSS")
        .build();
  }

  /** The entry goes at once, so that the store is as it was. */
  private static <T> T passing(T key) throws Exception {
    KeyStore keys = KeyStore.getInstance("AndroidKeyStore");
    keys.load(null);
    keys.deleteEntry("passing");
    return key;
  }

  private static Key secret(String algorithm) throws Exception {
    KeyGenerator generator = KeyGenerator.getInstance(algorithm, "AndroidKeyStore");
    generator.init(spec(KeyProperties.PURPOSE_ENCRYPT | KeyProperties.PURPOSE_SIGN));
    return passing(generator.generateKey());
  }

  private static boolean signed(String kind, String algorithm) throws Exception {
    KeyPairGenerator generator = KeyPairGenerator.getInstance(kind, "AndroidKeyStore");
    generator.initialize(spec(KeyProperties.PURPOSE_SIGN));
    KeyPair pair = passing(generator.generateKeyPair());
    Signature signer = Signature.getInstance(algorithm);
    signer.initSign(pair.getPrivate());
    signer.update((byte) 1);
    Signature verifier = Signature.getInstance(algorithm);
    verifier.initVerify(pair.getPublic());
    verifier.update((byte) 1);
    return verifier.verify(signer.sign());
  }

  private static File slippery(Context context) throws IOException {
    var file = new File(context.getCacheDir(), "slip.zip");
    try (var out = new ZipOutputStream(new FileOutputStream(file))) {
      out.putNextEntry(new ZipEntry("../outside"));
    }
    return file;
  }

  /** In a frame of its own, which holds the stream no longer. */
  private static void leak(Context context) throws IOException {
    new FileInputStream(context.getPackageCodePath()).read();
  }

  interface Quiet {
    String say();
  }
}

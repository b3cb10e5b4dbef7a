package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Android's Java and the small services, as an app meets them. One process serves all tests. */
@ExtendWith(SharedDevice.Resolver.class)
class PlatformIT {
  private static final String APP = "test.platform";

  private final SharedDevice device;

  PlatformIT(SharedDevice device) {
    this.device = device;
  }

  @BeforeAll
  static void install(SharedDevice device) {
    device.reset();
    device.install("platform");
  }

  @AfterAll
  static void uninstall(SharedDevice device) {
    device.shell(
        "dumpsys battery reset; dumpsys deviceidle unforce; cmd connectivity airplane-mode disable; pm uninstall "
            + APP);
  }

  private String ask(String question) {
    return device
        .shell("am broadcast -n test.platform/.Questions -f 0x20 -a " + question)
        .replaceFirst("(?s).*data=\"(.*)\"", "$1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      vm               | Dalvik null
      program          | 36 0
      host-program     | java.io.IOException: Cannot run program "bash": error=2, No such file or directory
      recording        | ffff0000
      paths            | 6
      database         | true
      temporary        | true
      library          | java.lang.UnsatisfiedLinkError: dlopen failed: library "libabsent.so" not found
      ours             | java.lang.ClassNotFoundException
      sax              | x & y
      icu              | 1,200 cats
      zone             | 9:00
      weekday          | Thursday cb
      chacha           | 0
      hints            | null
      cipher           | 16
      memory           | true
      watchFile        | true
      mime             | image/png
      regex            | true
      picture          | true
      strict           | set
      authorities      | true
      shortcut         | New note
      declaredShortcut | Search
      launchable       | Platform
      route            | 1
      wifi             | true
      policy           | false
      otherAccount     | java.lang.SecurityException
      """)
  void answersAsAndroidDoes(String question, String answer) {
    assertThat(ask(question)).startsWith(answer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      offset     | 1000
      micros     | 1789 21:55 48.789000
      tenths     | 1500 48.7
      narrow     | J S Jan 1 +00:00
      gsonDate   | Jan 1, 2023 9:55:48 PM
      collator   | [AE, a c, ab, B]
      rounding   | $1.01 0.2 50%
      word       | true true \\p{Han}
      brace      | java.util.regex.PatternSyntaxException: Syntax error in regexp pattern near index 4
      localName  | u a
      xmlStream  | read
      xerces     | javax.xml.parsers.ParserConfigurationException
      dom        | c true
      underscore | a_b.example 81
      rsa        | true
      export     | null
      ownIv      | java.security.InvalidAlgorithmParameterException: Caller-provided IV not permitted
      blockMode  | java.security.InvalidKeyException
      mac        | 32
      signed     | true true true
      digest     | java.security.InvalidKeyException
      disk       | DiskReadViolation
      zipStream  | java.util.zip.ZipException: Invalid zip entry path: ../outside
      zipFile    | java.util.zip.ZipException: Invalid zip entry path: ../outside
      frames     | [getThreadStackTrace, getStackTrace, answer] false
      awt        | java.lang.ClassNotFoundException
      hostFile   | false
      system     | true
      artFields  | 2 2
      proxy      | passed on
      providers  | [AndroidNSSP, AndroidOpenSSL, CertPathProvider, AndroidKeyStoreBCWorkaround, BC, HarmonyJSSE, AndroidKeyStore]
      defaults   | AndroidOpenSSL BKS BC
      message    | Attempt to invoke virtual method 'int java.lang.String.length()' on a null object reference
      printed    | false
      indian     | 1,23,45,678
      property   | Dalvik
      leak       | LeakedClosableViolation
      descriptor | true
      oldSocket  | true
      forgedWrite  | java.io.IOException: javax.crypto.AEADBadTagException
      forgedRead   | java.io.IOException: javax.crypto.AEADBadTagException
      corePool     | 5 1
      pipe         | true
      copy         | java.lang.ArrayIndexOutOfBoundsException: src.length=2 srcPos=1 dst.length=3 dstPos=0 length=2
      localeName   | Chinese (Traditional Han,China)
      greek        | true
      dateOffset   | 1000
      currencyCode | CHF1.00
      package      | 0.0
      lookup       | 15
      generic      | public static <T> void java.util.Collections.sort
      proxyFields  | true
      readOnly     | false false true
      inSystem     | java.io.IOException: Read-only file system
      besideApps   | false
      shortMonth   | 7
      noThread     | java.lang.IllegalArgumentException
      wildcard     | true
      manager      | allowed
      formatter    | Own
      noName        | false false
      longPath      | java.io.IOException: File name too long
      aligned       | 4
      directArray   | java.lang.UnsupportedOperationException: Morula does not support the array of a direct ByteBuffer
      shortZone     | GMT -08:00
      everyZone     | false true
      otherProvider | AndroidKeyStoreBCWorkaround 17
      sameNonce     | java.security.InvalidAlgorithmParameterException
      datagrams     | 3
      endedThread   | 3
      zipExtra      | 1
      entity        | near
      """)
  void itsJavaIsAndroids(String question, String answer) {
    assertThat(ask("java -e about " + question)).startsWith(answer);
  }

  @Test
  void keysGoWithTheData() {
    assertThat(ask("keys")).isEqualTo("42");
    device.shell("am force-stop " + APP);
    assertThat(ask("aliases")).isEqualTo("[aes, ec]");
    device.shell("pm clear " + APP);
    assertThat(ask("aliases")).isEqualTo("[]");
  }

  @Test
  void networkPolicyHolds(@TempDir Path folder) throws Exception {
    HttpServer plain =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
            0,
            "/",
            com.sun.net.httpserver.HttpHandlers.of(
                200, new com.sun.net.httpserver.Headers(), "plain"));
    plain.start();
    try (var tls = new TlsServer(folder)) {
      int port = plain.getAddress().getPort();
      assertThat(ask("fetch -e url http://127.0.0.1:" + port)).isEqualTo("plain");
      assertThat(ask("fetch -e url http://localhost:" + port))
          .contains("Cleartext HTTP traffic to localhost not permitted");
      assertThat(ask("fetchOnMain -e url http://127.0.0.1:" + port))
          .contains("NetworkOnMainThreadException");
      assertThat(ask("fetch -e url " + tls.url()))
          .contains("SSLHandshakeException", "Trust anchor for certification path not found");
      assertThat(ask("fetch -e url " + tls.url() + " -e certificate " + tls.certificate))
          .isEqualTo(TlsServer.ANSWER);
    } finally {
      plain.stop(0);
    }
  }

  @Test
  void anAppListensOnAPortThatTheHostHasTaken() throws IOException {
    try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(ask("listen --ei port " + taken.getLocalPort()))
          .isEqualTo(taken.getLocalPort() + " true 7 true");
    }
  }

  @Test
  void aJobFollowsTheBatteryTheNetworkAndDoze() {
    device.shell("dumpsys battery unplug; dumpsys battery set level 40");
    assertThat(ask("battery")).isEqualTo("40 false");
    ask("watchNetwork");
    ask("schedule");
    assertThat(device.shell("dumpsys jobscheduler")).contains("[CHARGING]");
    device.shell("dumpsys deviceidle force-idle; dumpsys battery reset");
    assertThat(device.shell("dumpsys jobscheduler")).contains("[DEVICE_NOT_DOZING]");
    assertThat(ask("dozing")).isEqualTo("true");
    device.shell("dumpsys deviceidle unforce");
    device.awaitLog("Job 7 started");
    device.shell("cmd connectivity airplane-mode enable");
    device.awaitLog("Network available", "Network lost");
    device.awaitLog("Job 7 stopped for reason 7");
  }

  @Test
  void theShellDrivesLocationAndSensors() {
    assertThat(ask("location")).contains("SecurityException");
    device.shell("pm grant test.platform android.permission.ACCESS_FINE_LOCATION");
    assertThat(ask("location")).isEqualTo("listening");
    assertThat(ask("sensor")).isEqualTo("true");
    device.shell(
        """
        cmd location providers add-test-provider gps
        cmd location providers set-test-provider-enabled gps true
        cmd location providers set-test-provider-location gps --location 48.5,9
        cmd location providers remove-test-provider gps
        cmd sensorservice set light 7.5""");
    device.awaitLog("At 48.5 true");
    device.awaitLog("Light 7.5");
    assertThat(device.attempt("cmd sensorservice set light 1:2").err())
        .contains("light takes values such as");
  }

  @Test
  void mediaKeysVolumeAndVibration() {
    assertThat(ask("session")).isEqualTo("32");
    device.shell("cmd media_session dispatch next; cmd media_session volume --set 11");
    device.awaitLog("Next track");
    assertThat(ask("volume")).isEqualTo("11");
    assertThat(ask("vibrate")).isEqualTo("true");
    assertThat(device.shell("dumpsys vibrator_manager")).containsSubsequence(APP, "duration=123");
  }

  @Test
  void anAuthenticatorKeepsItsAccount() {
    assertThat(ask("account")).isEqualTo("true secret");
    device.awaitLog("Token for mail");
  }

  @Test
  void aResumeIsRecorded() {
    device.shell("am start -W -n test.platform/android.app.Activity");
    assertThat(ask("usage")).isEqualTo("true 1 android.app.Activity");
    assertThat(device.shell("dumpsys usagestats")).contains("type=ACTIVITY_RESUMED package=" + APP);
  }

  @Test
  void aContactIsFoundByItsPhone() {
    String raw = "--uri content://com.android.contacts/raw_contacts";
    device.shell("content insert " + raw + " --bind starred:i:1");
    String id =
        device
            .shell("content query " + raw + " --projection _id --sort _id")
            .replaceFirst("(?s).*=", "");
    String data =
        "content insert --uri content://com.android.contacts/data --bind raw_contact_id:i:"
            + id
            + " --bind mimetype:s:vnd.android.cursor.item/";
    device.shell(data + "phone_v2 --bind data1:s:555; " + data + "name --bind data1:s:Ada");
    String phones = "content query --uri content://com.android.contacts/data/phones/filter/55";
    assertThat(device.shell(phones)).contains("display_name=Ada", "data1=555");
    device.shell("content delete --uri content://com.android.contacts/contacts/" + id);
    assertThat(device.shell(phones)).doesNotContain("Ada");
  }
}

package dev.morula.adbd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.morula.init.FakeChild;
import dev.morula.init.Init;
import dev.morula.protocol.files.AtomicFiles;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Adbd against the real adb, over an init whose children are fakes. */
@Timeout(60)
class AdbdTest {
  @TempDir static Path folder;
  private static Init init;
  private static Adbd adbd;
  private static Adb adb;

  @BeforeAll
  static void connect() throws IOException {
    init = FakeChild.newInit(folder);
    init.start();
    adb = new Adb(folder.resolve("user"));
    adbd = Adbd.bind(0);
    adbd.start(init, new TrustedKeys(List.of(adb.publicKey())));
    assertThat(adb.connect(adbd.port()).out()).contains("connected to");
    init.awaitBoot();
  }

  @AfterAll
  static void stop() throws IOException {
    try (var _ = init;
        var _ = adbd) {
      adb.close();
    }
  }

  private static byte[] noise(int size) {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    return bytes;
  }

  private static Socket rawConnection() throws IOException {
    return new Socket(InetAddress.getLoopbackAddress(), adbd.port());
  }

  @Test
  void shellKeepsOutputErrorAndExitCodeApart() throws IOException {
    assertThat(adb.run("shell", "getprop ro.product.model; echo bad >&2; exit 3"))
        .isEqualTo(new Adb.Result(3, "Fake\n", "bad\n"));
    assertThat(adb.run("shell", "-x", "echo old").out()).isEqualTo("old\n");
    assertThat(adb.runWithInput("a=1\nif true\nthen echo $a\nfi\nexit 4\n", "shell"))
        .isEqualTo(new Adb.Result(4, "1\n", ""));
  }

  @Test
  void aTerminalEchoesAndEdits() throws IOException {
    Adb.Result session = adb.runWithInput("echo $((6*8\1777))\rexit 5\r", "shell", "-tt");
    assertThat(session.out()).contains("morula:/ $ ", "42\r\n");
    assertThat(session.code()).isEqualTo(5);
  }

  @Test
  void binaryDataSurvivesBothWays() throws IOException {
    String data = new String(noise(3_000_000), ISO_8859_1);
    assertThat(adb.runWithInput(data, "shell", "cat > /sdcard/noise").code()).isZero();
    assertThat(adb.run("exec-out", "cat /sdcard/noise").out().equals(data)).isTrue();
  }

  @Test
  void pushesAndPullsFolders() throws IOException {
    Path tree = folder.resolve("tree");
    AtomicFiles.write(tree.resolve("sub dir/big"), noise(5_000_000));
    AtomicFiles.write(tree.resolve("empty"), new byte[0]);

    assertThat(adb.run("push", tree.toString(), "/data/local/tmp").code()).isZero();
    assertThat(adb.run("pull", "/data/local/tmp/tree", folder.resolve("back").toString()).code())
        .isZero();

    assertThat(folder.resolve("back/sub dir/big"))
        .hasSameBinaryContentAs(tree.resolve("sub dir/big"));
    assertThat(folder.resolve("back/empty")).isEmptyFile();
  }

  @Test
  void syncReadsTheSystemAndNothingOfTheHost() throws IOException {
    String local = folder.resolve("build.prop").toString();
    assertThat(adb.run("pull", "/system/build.prop", local).code()).isZero();
    assertThat(adb.run("push", local, "/system/x").toString()).contains("Read-only file system");
    assertThat(adb.run("pull", local, local + ".2").toString())
        .contains("No such file or directory");
  }

  @Test
  void installStreamsToThePackageService() throws IOException {
    Path apk = Files.write(folder.resolve("app.apk"), noise(2_500_000));
    assertThat(adb.run("install", apk.toString()).out()).contains("Success 2500000");
  }

  @Test
  void toolsReachTheirServices() throws IOException {
    assertThat(adb.run("shell", "am start 'a b'; dumpsys window x; service list").out())
        .isEqualTo(
            """
            SHELL_COMMAND activity [start, a b]
            DUMP window [x]
            Found 1 services:
            0\tactivity: [android.app.IActivityManager]
            """);
  }

  @Test
  void psShowsRealPids() throws IOException {
    int pid = init.services().check("activity").pid();
    assertThat(adb.run("shell", "ps -A").out())
        .startsWith("USER ")
        .containsPattern(
            "system +" + pid + " +" + ProcessHandle.current().pid() + " .* system_server");
    assertThat(adb.run("shell", "pidof system_server").out()).isEqualTo(pid + "\n");
  }

  @Test
  void killKnowsNoProcessOfTheHost() throws IOException {
    Process bystander = new ProcessBuilder("cat").start();
    try {
      assertThat(adb.run("shell", "kill -9 " + bystander.pid()).err()).contains("No such process");
      assertThat(bystander.isAlive()).isTrue();
    } finally {
      bystander.destroy();
    }
  }

  @Test
  void logcatFiltersAndFormats() throws IOException {
    adb.run("shell", "log -t Mine -p d quiet; log -t Mine -p w 'one\ntwo'");
    assertThat(adb.run("logcat", "-d", "-b", "main", "-v", "tag", "-s", "Mine:I").out())
        .isEqualTo("W/Mine    : one\nW/Mine    : two\n");
    assertThat(adb.run("logcat", "-d", "-b", "events").out())
        .containsPattern("^\\d\\d-\\d\\d [\\d:.]{12} +\\d+ +\\d+ I boot_progress_start: \\d+");
    assertThat(adb.run("shell", "log -t Late now & logcat -m 1 -b main -v raw -s Late").out())
        .isEqualTo("now\n");
  }

  @Test
  void forwardsToALoopbackPort() throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket server = new ServerSocket(0, 1, loopback)) {
      int port =
          Integer.parseInt(
              adb.run("forward", "tcp:0", "tcp:" + server.getLocalPort()).out().strip());
      try (Socket client = new Socket(loopback, port)) {
        try (Socket app = server.accept()) {
          client.getOutputStream().write(41);
          app.getOutputStream().write(app.getInputStream().read() + 1);
        }
        assertThat(client.getInputStream().readAllBytes()).containsExactly(42);
      }
    }
  }

  @Test
  void reversesAPortUntilItIsRemoved() throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket host = new ServerSocket(0, 1, loopback)) {
      String port = adb.run("reverse", "tcp:0", "tcp:" + host.getLocalPort()).out().strip();
      try (Socket app = new Socket(loopback, Integer.parseInt(port))) {
        app.getOutputStream().write(41);
        try (Socket server = host.accept()) {
          server.getOutputStream().write(server.getInputStream().read() + 1);
        }
        assertThat(app.getInputStream().readAllBytes()).containsExactly(42);
      }
      assertThat(adb.run("reverse", "--list").out()).contains("tcp:" + port);
      assertThat(adb.run("reverse", "--remove", "tcp:" + port).code()).isZero();
      assertThat(adb.run("reverse", "--remove", "tcp:" + port).err()).contains("not found");
    }
  }

  @Test
  void rootChangesWhoTheShellIs() throws IOException {
    adb.run("root");
    assertThat(adb.run("shell", "id -u").out()).isEqualTo("0\n");
    adb.run("unroot");
    assertThat(adb.run("shell", "id -u").out()).isEqualTo("2000\n");
  }

  @Test
  void aWrongSignatureGetsNoService() throws IOException {
    try (Socket socket = rawConnection()) {
      DataInputStream in = new DataInputStream(socket.getInputStream());
      for (Packet packet :
          List.of(new Packet(Packet.CNXN, 1, 4096), new Packet(Packet.AUTH, 2, 0, noise(256)))) {
        socket.getOutputStream().write(packet.toBytes());
        assertThat(Packet.readFrom(in, 4096).command()).isEqualTo(Packet.AUTH);
      }
      socket
          .getOutputStream()
          .write(new Packet(Packet.OPEN, 1, 0, "shell:id\0".getBytes(UTF_8)).toBytes());
      assertThat(in.read()).isEqualTo(-1);
    }
  }

  @Test
  void anOversizedPacketClosesOnlyItsConnection() throws IOException {
    try (Socket socket = rawConnection()) {
      socket
          .getOutputStream()
          .write(new Packet(Packet.CNXN, 1, 4096, new byte[5000]).toBytes(), 0, 24);
      assertThat(socket.getInputStream().read()).isEqualTo(-1);
    }
    assertThat(adb.run("shell", "true").code()).isZero();
  }

  @Test
  void aPortInUseIsNamed() {
    assertThatIOException()
        .isThrownBy(() -> Adbd.bind(adbd.port()))
        .withMessageContaining("port " + adbd.port());
  }
}

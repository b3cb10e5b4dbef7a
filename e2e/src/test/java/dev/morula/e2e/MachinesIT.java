package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.morula.device.Device;
import dev.morula.device.internal.Images;
import dev.morula.image.Progress;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.UserCache;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher script, in the surroundings that people's machines and CI systems have. */
class MachinesIT {
  @TempDir Path folder;
  private Device device;

  @BeforeEach
  void name() {
    device = Device.at(folder.resolve("device"));
  }

  @AfterEach
  void stop() throws IOException {
    device.stop();
  }

  /** Runs a line of bash in which {@code morula} is the launcher. */
  private Cli.Outcome run(String line) throws IOException {
    var bash =
        new ProcessBuilder(
            "bash",
            "-c",
            "morula() { (source \"$0/scripts/launch.sh\"; launch \"$0/cli/target/morula.jar\" '' \"$@\"); }; "
                + line,
            Cli.CHECKOUT.toAbsolutePath().toString());
    bash.environment()
        .putAll(
            Map.of(
                "JAVA_HOME", System.getProperty("java.home"),
                "MORULA_HOME", device.home().toString(),
                "MORULA_CACHE", UserCache.root().toString()));
    return Cli.run(bash.directory(folder.toFile()));
  }

  @Test
  void optionsForEveryJvmAMissingLocaleNoHomeAndAZone() throws IOException {
    String machine =
        """
        unset LC_ALL LC_CTYPE HOME
        export JAVA_TOOL_OPTIONS='-XX:+UseG1GC -Dleak=1' _JAVA_OPTIONS='-Xmx2g -Dleak=2' \
          JDK_JAVA_OPTIONS='-XX:+UseZGC -Dhttp.proxyHost=leak' TZ=Asia/Kolkata LANG=xx_XX.UTF-8
        _JAVA_OPTIONS+=' -Duser.home=?'
        """;
    Cli.Outcome up =
        run(
            machine
                + "morula up --detach --port 0 && morula shell 'echo é > /sdcard/é; ls /sdcard/é; date +%z'");
    assertThat(up.successfulOutput()).endsWith("/sdcard/é\n+0530\n");
    assertThat(up.err()).doesNotContain("Picked up");
    Stranger app = Stranger.installOn(device);
    assertThat(app.tries("property", "leak")).isEqualTo("null");
    assertThat(app.tries("property", "http.proxyHost")).isEqualTo("null");
    assertThat(app.tries("zone", "-")).isEqualTo("Asia/Kolkata");

    run(machine + "unset MORULA_HOME; morula status").assertRefusedFor("no home folder");
  }

  @Test
  void aProxyInThoseOptionsCarriesDownloads() throws IOException {
    List<String> asked = new CopyOnWriteArrayList<>();
    HttpServer proxy =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    proxy.createContext(
        "/",
        exchange -> {
          asked.add(exchange.getRequestURI().toString());
          exchange.sendResponseHeaders(404, -1);
        });
    proxy.start();
    try {
      // The mirror is the test's server too, so nothing else is asked if the proxy is passed over.
      int port = proxy.getAddress().getPort();
      Files.writeString(
          Files.createDirectory(folder.resolve(".m2")).resolve("settings.xml"),
          "<settings><mirrors><mirror><id>m</id><mirrorOf>*</mirrorOf><url>http://127.0.0.1:%d/</url></mirror></mirrors></settings>"
              .formatted(port));
      run("export MORULA_CACHE=cache JAVA_TOOL_OPTIONS=\"-XX:+UseG1GC -Duser.home='%s' -Dhttp.proxyHost=127.0.0.1 -Dhttp.proxyPort=%d -Dhttp.nonProxyHosts=\"; morula image --export x"
              .formatted(folder, port))
          .assertRefusedFor("Cannot fetch");
      // Only a proxy is asked for a whole URL.
      assertThat(asked).isNotEmpty().allMatch(url -> url.startsWith("http://127.0.0.1"));
    } finally {
      proxy.stop(0);
    }
  }

  @Test
  void aLowLimitIsNamedBeforeTheBoot() throws IOException {
    run("ulimit -n 100; morula up --detach")
        .assertRefusedFor("open files, and this machine allows 100");
    assertThat(device.home()).doesNotExist();
    Cli.Outcome examined = run("ulimit -n 100; morula doctor");
    assertThat(examined.code()).isEqualTo(1);
    assertThat(examined.out()).contains("FAULT open files", "ok    C library");
    assertThat(run("morula doctor").successfulOutput()).contains("A device can run");
  }

  @Test
  void aPathThatAppsCannotRunFromIsRefused() throws IOException {
    run("morula up --home a:b").assertRefusedFor("':'");
    run("morula up --home $'\\xf0\\x9f\\x98\\x80'").assertRefusedFor("emoji");
    run("morula up --home " + "folder/".repeat(68)).assertRefusedFor("longer than 300 bytes");
    run("MORULA_CACHE=a:b morula up").assertRefusedFor("MORULA_CACHE");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @Tag("slow")
  void aCacheThatWasRestoredElsewhereIsNotTrusted() throws IOException {
    Path image = Images.obtain(Progress.NONE).root();
    Path cache = folder.resolve("cache");
    FileTrees.copyInto(image, cache.resolve("images").resolve(image.getFileName()));
    String built =
        run("export MORULA_CACHE=cache; morula image && morula up --detach --port 0")
            .successfulOutput();
    assertThat(built)
        .startsWith(cache.toString())
        .doesNotContain(image.getFileName().toString())
        .contains("The device is up");
  }
}

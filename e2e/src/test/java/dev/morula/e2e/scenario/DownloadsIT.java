package dev.morula.e2e.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** DownloadManager, against a server of the test's own. */
class DownloadsIT extends StorageTest {
  private HttpServer server;

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/moved",
        it -> {
          it.getResponseHeaders().add("Location", "/report.txt");
          answer(it, 302, "");
        });
    server.createContext(
        "/report.txt",
        it -> answer(it, 200, it.getRequestHeaders().getFirst("X-Token") + " report"));
    server.createContext(
        "/broken.txt",
        it -> {
          it.getResponseHeaders().add("ETag", "\"1\"");
          if ("bytes=4-".equals(it.getRequestHeaders().getFirst("Range"))) {
            answer(it, 206, "rest");
          } else {
            it.getResponseHeaders().add("Content-Type", "text/plain");
            it.sendResponseHeaders(200, 8);
            it.getResponseBody().write("the ".getBytes(UTF_8));
            it.getResponseBody().flush();
            it.close();
          }
        });
    server.start();
  }

  private static void answer(HttpExchange exchange, int code, String body) throws IOException {
    try (exchange) {
      exchange.getResponseHeaders().add("Content-Type", "text/plain; charset=utf-8");
      exchange.sendResponseHeaders(code, body.isEmpty() ? -1 : body.length());
      exchange.getResponseBody().write(body.getBytes(UTF_8));
    }
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private String start(String path) {
    return check("Download.start", "http://127.0.0.1:" + server.getAddress().getPort() + path);
  }

  @Test
  void aDownloadBecomesTheAppsOwnFile() {
    device.shell("echo taken > /sdcard/Download/r.txt");
    String id = start("/moved,/sdcard/Download/r.txt");
    device.awaitLog("Downloaded [8, 0, r-1.txt, text/plain, 11]");
    assertThat(check("Download.read", id)).isEqualTo("open report");
    assertThat(check("Path.readAll", "/sdcard/Download/r-1.txt")).isEqualTo("11");
    assertThat(device.shell("dumpsys notification")).contains("com.android.providers.downloads");
    assertThat(check("Download.remove", id)).isEqualTo("1");
    assertThat(device.shell("ls /sdcard/Download")).isEqualTo("r.txt");
  }

  @Test
  void aBrokenDownloadGoesOnWhereItStopped() {
    String id = start("/broken.txt");
    SharedDevice.eventually(
        () ->
            assertThat(check("Download.state", id)).isEqualTo("[4, 1, broken.txt, text/plain, 4]"));
    SharedDevice.eventually(
        () -> device.shell("cmd jobscheduler run -f com.android.providers.downloads " + id));
    device.awaitLog("Downloaded [8, 0, broken.txt, text/plain, 8]");
    assertThat(check("Download.read", id)).isEqualTo("the rest");
  }

  @Test
  void aDownloadFailsAsOnAndroid() {
    assertThat(start("/report.txt,/sdcard/Android/data/test.probe/r.txt"))
        .contains("SecurityException: Unsupported path");
    start("/missing");
    device.awaitLog("Downloaded [16, 404");
    check("Download.start", "http://localhost:" + server.getAddress().getPort() + "/report.txt");
    device.awaitLog(
        "Cleartext traffic not permitted for package test.storage", "Downloaded [16, 400");
  }

  @Test
  void statisticsOfSharedStorageNeedUsageAccess() {
    device.shell("echo 1234 > /sdcard/Pictures/a.png");
    assertThat(check("Download.sharedBytes", "-")).contains("SecurityException");
    device.shell("appops set " + APP + " GET_USAGE_STATS allow");
    assertThat(check("Download.sharedBytes", "-")).isEqualTo("5");
  }
}

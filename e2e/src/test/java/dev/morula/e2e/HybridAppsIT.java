package dev.morula.e2e;

import static dev.morula.e2e.Waiting.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.morula.device.Apk;
import dev.morula.device.By;
import dev.morula.device.Device;
import dev.morula.device.Ui;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Capacitor's and Cordova's apps, built from source, and a login through the browser. */
@Tag("slow")
class HybridAppsIT {
  private static final Path PROJECT = Path.of("src/test/hybrid").toAbsolutePath();

  @AutoClose private TestDevice booted;

  @BeforeEach
  void boot() throws IOException {
    booted = new TestDevice();
  }

  @BeforeAll
  static void assemble() throws IOException {
    for (String command :
        List.of("npm ci --ignore-scripts --no-audit --no-fund", "node assemble.js")) {
      Cli.run(new ProcessBuilder(command.split(" ", -1)).directory(PROJECT.toFile()))
          .successfulOutput();
    }
  }

  private Device install(String app) throws IOException {
    Path apk = PROJECT.resolve("out/app.apk");
    TestApks.build(PROJECT.resolve(app), apk);
    Device device = Device.at(booted.cli.home());
    device.install(Apk.read(apk));
    return device;
  }

  @ParameterizedTest
  @CsvSource({"capacitor, com.getcapacitor.android", "cordova, test.cordova"})
  void anAppCallsAPluginAndKeepsItsStorageOverAReboot(String folder, String app)
      throws IOException {
    Device device = install("out/" + folder);
    device.launch(app);
    device.ui().find(By.text("Android 16"));
    device.ui().tap(By.text("Count 0"));
    device.ui().find(By.text("Count 1"));
    // As on a phone, the engine writes a moment later.
    await("the write")
        .until(
            () ->
                booted
                        .adb
                        .run(
                            "shell",
                            "grep -rq count '/data/data/"
                                + app
                                + "/app_webview/Default/Local Storage'")
                        .code()
                    == 0);
    booted.cli.run("down").successfulOutput();
    booted.cli.run("up", "--detach", "--port", "0").successfulOutput();
    booted.adb.connect(booted.cli.status("adbPort"));
    device = Device.at(booted.cli.home());
    device.launch(app);
    assertThat(device.ui().find(By.id("counter")).text()).isEqualTo("Count 1");
  }

  @Test
  void appAuthLogsInThroughACustomTab() throws IOException {
    Ui ui = install("login").ui();
    var server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
            0,
            "/",
            HybridAppsIT::authorise);
    server.start();
    try {
      booted.shell(
          "am start -n test.login/.Main --es server http://10.0.2.2:"
              + server.getAddress().getPort()
              + "/");
      ui.tap(By.id("user"));
      booted.shell("input text ada");
      ui.tap(By.text("Log in"));
      assertThat(ui.find(By.id("android:id/message")).text()).isEqualTo("token-for-ada");
    } finally {
      server.stop(0);
    }
  }

  private static void authorise(HttpExchange exchange) throws IOException {
    String given =
        exchange.getRequestURI().getRawQuery()
            + "&"
            + new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    UnaryOperator<String> field =
        name -> given.replaceFirst("(?s)(?:.*&)?" + name + "=([^&]*).*", "$1");
    String path = exchange.getRequestURI().getPath();
    if (path.equals("/login")) {
      exchange
          .getResponseHeaders()
          .add(
              "Location",
              "test.login:/done?code=" + field.apply("user") + "&state=" + field.apply("state"));
    }
    exchange
        .getResponseHeaders()
        .add("Content-Type", path.equals("/token") ? "application/json" : "text/html");
    byte[] body =
        (path.equals("/token")
                ? "{\"token_type\": \"Bearer\", \"access_token\": \"token-for-"
                    + field.apply("code")
                    + "\"}"
                : "<form method=post action=/login><input id=user name=user><input type=hidden name=state value="
                    + field.apply("state")
                    + "><button>Log in</button></form>")
            .getBytes(UTF_8);
    try (exchange) {
      exchange.sendResponseHeaders(path.equals("/login") ? 302 : 200, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}

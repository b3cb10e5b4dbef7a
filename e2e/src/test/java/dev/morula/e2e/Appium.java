package dev.morula.e2e;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.morula.adbd.Adb;
import dev.morula.cli.grid.Server;
import dev.morula.image.fetch.ApiDemos;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A session with a real Appium server, in the WebDriver protocol that every client speaks. */
final class Appium implements AutoCloseable {
  private static final Path INSTALLATION =
      Cli.CHECKOUT.resolve("e2e/appium").toAbsolutePath().normalize();
  static final Path PROGRAM = INSTALLATION.resolve("node_modules/.bin/appium");

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final String session;
  final JsonObject capabilities;

  /**
   * Starts ApiDemos, with no capability but those that Appium demands, and Debian's ChromeDriver.
   */
  Appium(URI server) throws IOException {
    var wanted =
        Map.of(
            "platformName",
            "Android",
            "appium:automationName",
            "UiAutomator2",
            "appium:app",
            ApiDemos.apk().toString(),
            "appium:chromedriverExecutable",
            "/usr/bin/chromedriver");
    JsonObject started =
        send("POST", server + "/session", Map.of("capabilities", Map.of("alwaysMatch", wanted)))
            .getAsJsonObject();
    session = server + "/session/" + started.get("sessionId").getAsString();
    capabilities = started.getAsJsonObject("capabilities");
    post("/timeouts", Map.of("implicit", 30_000));
  }

  /**
   * Installs Appium if need be, and lets a command find it, Debian's SDK and the test's own adb.
   */
  static ProcessBuilder prepare(ProcessBuilder command, Adb adb) throws IOException {
    if (!Files.exists(PROGRAM)) {
      Cli.run(
              new ProcessBuilder("npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund")
                  .directory(INSTALLATION.toFile()))
          .successfulOutput();
    }
    command.environment().put("APPIUM_HOME", INSTALLATION.toString());
    command.environment().put("ANDROID_HOME", "/usr/lib/android-sdk");
    command.environment().put("ANDROID_ADB_SERVER_PORT", Integer.toString(adb.serverPort()));
    command.environment().remove("ANDROID_SDK_ROOT");
    return command;
  }

  static Server serve(TestDevice device) throws IOException {
    Path log = Files.createDirectories(Path.of("target", "logs")).resolve("appium.txt");
    return Server.appium(
        prepare(new ProcessBuilder(PROGRAM.toString()), device.adb),
        device.cli.status("adbPort"),
        log);
  }

  /** The path of an element, for {@link #get} and {@link #post}. */
  String find(String strategy, String selector) throws IOException {
    return "/element/"
        + post("/element", Map.of("using", strategy, "value", selector))
            .getAsJsonObject()
            .get("ELEMENT")
            .getAsString();
  }

  String findText(String text) throws IOException {
    return find("-android uiautomator", "new UiSelector().text(\"" + text + "\")");
  }

  void click(String element) throws IOException {
    post(element + "/click", Map.of());
  }

  JsonElement mobile(String command, Map<String, ?> arguments) throws IOException {
    return post(
        "/execute/sync", Map.of("script", "mobile: " + command, "args", List.of(arguments)));
  }

  String get(String path) throws IOException {
    return send("GET", session + path, null).getAsString();
  }

  JsonElement post(String path, Map<String, ?> body) throws IOException {
    return send("POST", session + path, body);
  }

  private JsonElement send(String method, String url, Object body) throws IOException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url))
            .header("Content-Type", "application/json; charset=utf-8")
            .timeout(Duration.ofMinutes(4))
            .method(
                method,
                body == null
                    ? HttpRequest.BodyPublishers.noBody()
                    : HttpRequest.BodyPublishers.ofString(new Gson().toJson(body)))
            .build();
    HttpResponse<String> response =
        http.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    if (response.statusCode() != 200) {
      throw new IOException(method + " " + url + " " + body + ": " + response.body());
    }
    return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
  }

  @Override
  public void close() throws IOException {
    try (http) {
      send("DELETE", session, null);
    }
  }
}

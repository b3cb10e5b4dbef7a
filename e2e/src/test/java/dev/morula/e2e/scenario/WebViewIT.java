package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.morula.device.By;
import dev.morula.device.Ui;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A WebView on the host's Chromium, as an app and a user meet it. */
class WebViewIT extends DeviceTest {
  private static final String APP = WebApp.PACKAGE;
  private static final String ASSETS = "file:///android_asset/";

  private static WebServer site;
  private Ui ui;

  @BeforeAll
  static void install(SharedDevice device) throws IOException {
    device.install("web");
    site = new WebServer();
  }

  @AfterAll
  static void uninstall(SharedDevice device) {
    site.close();
    device.shell("pm uninstall " + APP + "; am force-stop com.android.browser");
  }

  @BeforeEach
  void open() throws IOException {
    ui = device.device.ui();
    device.device.launch(APP);
    device.awaitLog(
        "started " + ASSETS + "index.html", "finished " + ASSETS + "index.html Index false");
  }

  @AfterEach
  void clear() {
    device.shell("pm clear " + APP);
  }

  private String ask(String action, String argument) {
    return WebApp.ask(device, action, argument);
  }

  private void load(String url, String... heard) {
    device.shell("logcat -c");
    ask("load", url);
    device.awaitLog(heard);
  }

  private int colourAt(int x, int y) throws IOException {
    device.device.waitForIdle();
    return ImageIO.read(new ByteArrayInputStream(device.device.screenshot())).getRGB(x, y);
  }

  private List<ProcessHandle> engine() {
    String pid =
        device
            .shell("dumpsys webviewupdate")
            .replaceFirst("(?s).*pid=(\\d+) for=" + device.pidOf(APP) + ".*", "$1");
    ProcessHandle first = ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
    return Stream.concat(Stream.of(first), first.descendants()).toList();
  }

  @Test
  void aUserTypesTapsAndScrolls() throws IOException {
    assertThat(colourAt(500, 200)).isEqualTo(0xffff0000);
    ui.find(By.text("Grüße"));
    ui.tap(By.id("name"));
    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys input_method")).contains("mInputShown=true"));
    ui.tap(By.description("a"));
    device.shell("input text dé");
    ui.tap(By.id("greet"));
    ui.find(By.text("Hello, adé"));
    ui.tap(By.id("fruit"));
    ui.tap(By.text("Pear"));
    SharedDevice.eventually(() -> assertThat(ask("js", "fruit.value")).isEqualTo("\"Pear\""));
    ui.tap(By.id("file"));
    device.awaitLog("console <title>Resource");
    device.shell("input swipe 500 1300 500 700 200");
    SharedDevice.eventually(
        () -> assertThat(Integer.parseInt(ask("size", "").split(" ", -1)[1])).isGreaterThan(500));
    assertThat(colourAt(500, 200)).isNotEqualTo(0xffff0000);
  }

  @Test
  void scriptsAndJavaCallEachOther() {
    assertThat(
            ask(
                "js",
                "[app.length('😀'.repeat(30000)), typeof app.unmarked, prompt('a', 'b'), localStorage, innerWidth, '</']"))
        .isEqualTo("[60000,\"undefined\",\"ab\",null,412,\"\\u003C/\"]");
    assertThat(ask("js", "app.fail()")).isEqualTo("null");
    device.awaitLog("console Uncaught Error: Error invoking fail");
    ask(
        "js",
        "onmessage = ({data, ports: [port]}) => port.onmessage = (next) => port.postMessage(data + next.data)");
    ask("port", "");
    device.awaitLog("port helloping");
    ask("listen", "");
    ask(
        "data",
        "<script>listener.onmessage = (event) => console.log(event.data); listener.postMessage(early)</script>");
    device.awaitLog("console loading from https://base.invalid");
    ask("noScripts", "");
    load("data:text/html,<title>Off</title><script>document.title = 'On'</script>", " Off true");
  }

  @Test
  void theAppHearsOfEachTitleThatAScriptGives() throws IOException {
    ask("data", "<script>console.log('untitled')</script>");
    device.awaitLog("console untitled", "finished https://base.invalid/");
    device.device.waitForIdle();
    ask("js", "document.title = 'Added'");
    device.awaitLog("title Added");
    ask("js", "document.title = 'Replaced'");
    device.awaitLog("title Replaced");
    ask("js", "document.querySelector('title').firstChild.data = 'Edited'");
    device.awaitLog("title Edited");
    ask("data", "<p>A title may come late.<title>In the body</title>");
    device.awaitLog("title In the body", "finished https://base.invalid/ In the body");
    device.device.waitForIdle();
    ask("js", "document.title = 'Still there'");
    device.awaitLog("title Still there");
  }

  /** Pictures of noise take long, so that the last may be left out, or overtake them. */
  @Test
  void theLastPictureOfAnAnimationIsShown() throws IOException {
    ask(
        "data",
        """
        <body style="margin: 0"><canvas id=noise width=1080 height=2000 style="width: 100%"></canvas>
        <script>
          const pen = noise.getContext('2d');
          const dots = pen.createImageData(1080, 2000);
          dots.data.forEach((_, i) => (dots.data[i] = i % 4 == 3 ? 255 : Math.random() * 255));
          function play(frames, colour) {
            pen.putImageData(dots, frames, 0);
            pen.fillStyle = frames ? 'black' : colour;
            pen.fillRect(0, 0, 1080, frames ? 400 : 2000);
            if (frames) requestAnimationFrame(() => play(frames - 1, colour));
          }
        </script>
        """);
    device.awaitLog("finished https://base.invalid/");
    for (int frames : List.of(2, 3, 12, 1)) {
      int last = 0xff0000 + frames;
      ask("js", "play(%d, '#%06x')".formatted(frames, last));
      SharedDevice.eventually(() -> assertThat(colourAt(500, 300) & 0xffffff).isEqualTo(last));
      assertThat(colourAt(500, 300) & 0xffffff).isEqualTo(last);
    }
  }

  @Test
  void aPagesFontsAreThoseOfTheViews() {
    var softly = new SoftAssertions();
    for (String sample :
        List.of(
            "sans-serif,normal,Hamburgefonstiv",
            "sans-serif,bold,Hamburgefonstiv",
            "serif,normal,Hamburgefonstiv",
            "serif,bold,Hamburgefonstiv",
            "monospace,normal,Hamburgefonstiv",
            "cursive,normal,Hamburgefonstiv",
            "sans-serif-light,normal,Hamburgefonstiv",
            "sans-serif-condensed,normal,Hamburgefonstiv",
            "arial,normal,Hamburgefonstiv",
            "georgia,normal,Hamburgefonstiv",
            "courier new,normal,Hamburgefonstiv",
            "system-ui,normal,Hamburgefonstiv",
            "unknown,normal,Hamburgefonstiv",
            "sans-serif,normal,สวัสดีครับ",
            "sans-serif,normal,مرحبا",
            "sans-serif,normal,नमस्ते",
            "sans-serif,normal,안녕하세요",
            "sans-serif,normal,😀😀")) {
      String inPage =
          """
          {
            const [family, weight, text] = '%s'.split(',');
            const span = document.body.appendChild(document.createElement('span'));
            span.style = `font: ${weight} 100px ${family}; position: absolute; white-space: pre`;
            span.textContent = text;
            span.getBoundingClientRect().width
          }
          """
              .formatted(sample);
      softly
          .assertThat(Double.parseDouble(ask("js", inPage)))
          .as(sample)
          .isCloseTo(Double.parseDouble(ask("measure", sample)), within(2.0));
    }
    softly.assertAll();
  }

  @Test
  void theAppChoosesTheStandardFontAndTinyTextIsEnlarged() {
    String page =
        "<script>document.write('<span id=a style=font-size:2px>iiiiiiiiii</span>'); console.log('wide', Math.round(a.getBoundingClientRect().width), '.')</script>";
    ask("data", page);
    device.awaitLog("console wide 19 .");
    ask("family", "serif");
    ask("family", "monospace");
    ask("data", page);
    device.awaitLog("console wide 48 .");
    load(site.url(), "finished " + site.url());
    ask("data", page);
    device.awaitLog("console wide 48 .");
  }

  @Test
  void aPageFindsItselfOnAPhone() {
    load(site.url() + "unmarked", "Grüße");
    assertThat(
            ask(
                "js",
                "[typeof Notification, typeof PaymentRequest, typeof speechSynthesis].join()"))
        .isEqualTo("\"undefined,undefined,undefined\"");
    load("https://app.invalid/", "Intercepted");
    assertThat(
            ask(
                "js",
                "[navigator.userAgentData.platform, navigator.userAgentData.mobile, outerWidth].join()"))
        .isEqualTo("\"Android,true,412\"");
    String screen = "[screen.width, screen.height, screen.orientation.type, orientation].join()";
    assertThat(ask("js", screen)).isEqualTo("\"412,915,portrait-primary,0\"");
    try {
      device.shell("logcat -c; cmd window user-rotation lock 1");
      device.awaitLog("finished");
      assertThat(ask("js", screen)).isEqualTo("\"915,412,landscape-primary,90\"");
    } finally {
      device.shell("cmd window user-rotation lock 0; cmd window user-rotation free");
    }
  }

  @Test
  void soundWaitsForAGestureUnlessTheAppSaysOtherwise() {
    // Four samples of silence.
    String page =
        "<script>new Audio('data:audio/wav;base64,UklGRigAAABXQVZFZm10IBAAAAABAAEAQB8AAEAfAAABAAgAZGF0YQQAAACAgICA')"
            + ".play().then(() => console.log('plays'), (error) => console.log(error.name))</script>";
    ask("data", page);
    device.awaitLog("console NotAllowedError");
    ask("autoplay", "");
    ask("data", page);
    device.awaitLog("console plays");
  }

  @Test
  void linksAreOfferedToTheApp() throws IOException {
    for (int taps = 1; taps <= 3; taps++) {
      ui.tap(By.description("Custom"));
      device.awaitLog(
          Collections.nCopies(taps, "override custom://taken true false").toArray(String[]::new));
    }
    ask("windows", "");
    ui.tap(By.description("Window"));
    device.awaitLog("window true", "finished " + ASSETS + "second.html Second false");
    ui.tap(By.description("Next"));
    device.awaitLog("override " + ASSETS + "second.html true false", "second.html Second true");
    load(site.url() + "redirect?/taken", "/taken true true");
    assertThat(ask("js", "document.title")).isEqualTo("\"Second\"");
  }

  @Test
  void eachLoadIsInTheHistory() {
    for (int page = 0; page < 5; page++) {
      load(site.url() + page, "finished " + site.url() + page);
    }
    for (int page = 3; page >= 0; page--) {
      device.shell("logcat -c");
      ask("back", "");
      device.awaitLog("finished " + site.url() + page);
    }
    assertThat(ask("js", "[navigator.onLine, open('/')]")).isEqualTo("[true,null]");
  }

  @Test
  void aLoadIsNotTakenForTheOneThatItOvertakes() {
    for (String first : List.of("about:blank", site.url(), ASSETS + "second.html")) {
      for (int millis = 0; millis <= 30; millis += 6) {
        device.shell("logcat -c");
        ask("overtake", first + " " + millis);
        device.awaitLog("finished https://base.invalid/ After " + millis);
        assertThat(device.shell("logcat -d -s Web")).doesNotContain("error", "override");
      }
    }
  }

  @Test
  void historyOutlivesTheProcess() throws IOException {
    load("file:///android_res/raw/resource.html", "Resource true");
    device.shell("input keyevent HOME");
    device.settle();
    device.device.killProcesses(APP);
    device.shell("logcat -c");
    device.device.launch(APP);
    device.awaitLog("resource.html Resource true");
    ask("back", "");
    device.awaitLog("index.html Index false");
  }

  @Test
  void theAppDecidesOnEachLoad(@TempDir Path folder) throws Exception {
    load("https://app.invalid/", "Intercepted");
    assertThat(ask("js", "isSecureContext")).isEqualTo("true");
    ask("post", site.url());
    device.awaitLog("POST [a=b]");
    load(site.url() + "missing", "status 404");
    load(site.url() + "private", "Basic YWRhOnJlYWxt");
    load(site.url() + "download", "download attachment 45");
    load(
        site.url().replace("10.0.2.2", "127.0.0.1"),
        "error -1 net::ERR_CLEARTEXT_NOT_PERMITTED",
        "finished");
    load("other://app", "error -10 net::ERR_UNKNOWN_URL_SCHEME");
    try (var tls = new TlsServer(folder)) {
      load(tls.url(), "certificate of test", "finished " + tls.url());
    }
    try (var other = new WebServer()) {
      device.shell("cmd connectivity airplane-mode enable");
      load(other.url(), "error -2 net::ERR_INTERNET_DISCONNECTED");
      ui.find(By.text("net::ERR_INTERNET_DISCONNECTED"));
    } finally {
      device.shell("cmd connectivity airplane-mode disable");
    }
  }

  @Test
  void aRefusedLoadMakesNoConnection() throws IOException {
    try (var server = ServerSocketChannel.open()) {
      server
          .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
          .configureBlocking(false);
      load(
          "http://127.0.0.1:" + server.socket().getLocalPort(),
          "ERR_CLEARTEXT_NOT_PERMITTED",
          "finished");
      device.device.waitForIdle();
      assertThat(server.accept()).isNull();
    }
  }

  @Test
  void aPageReachesNoFileOfTheHosts(@TempDir Path folder) throws IOException {
    ask("js", "var read = new XMLHttpRequest(); read.open('GET', 'second.html'); read.send()");
    device.awaitLog("blocked by CORS policy");
    device.shell("echo '<title>Own</title>' > /data/data/test.web/own.html");
    load("file:///data/data/test.web/own.html", "ERR_ACCESS_DENIED");
    ask("files", "");
    load("file:///data/data/test.web/own.html", "own.html Own");
    load(
        Files.writeString(folder.resolve("host.html"), "secret").toUri().toString(),
        "ERR_ACCESS_DENIED");
  }

  @Test
  void cookiesAndStorageAreTheAppsOwn() throws IOException {
    ask("storage", "");
    load(site.url() + "cookie", "finished");
    ask("js", "localStorage.kept = 'remembered'");
    ask("cookie", site.url());
    device.shell("am start -W -a android.intent.action.VIEW -d " + site.url());
    ui.find(By.text("GET [] null null"));
    SharedDevice.eventually(
        () -> device.shell("grep -rq remembered /data/data/test.web/app_webview"));
    device.shell("am force-stop com.android.browser; am force-stop " + APP + "; logcat -c");
    open();
    ask("storage", "");
    load(site.url(), "fromApp=1");
    assertThat(ask("cookies", site.url())).contains("fromServer=2");
    assertThat(ask("js", "localStorage.kept")).isEqualTo("\"remembered\"");
    device.shell("pm clear " + APP + "; logcat -c");
    open();
    assertThat(ask("cookies", site.url())).isEqualTo("null");
  }

  @Test
  void itWrapsItsContentAndCanBeClear() throws IOException {
    load(ASSETS + "second.html", "Second");
    assertThat(colourAt(900, 100)).isEqualTo(0xffffffff);
    ask("wrap", "");
    SharedDevice.eventually(() -> assertThat(ask("size", "")).isEqualTo("131 0"));
    assertThat(colourAt(900, 100)).isEqualTo(0xff00ff00);
    // With no doctype, a page is as high as its view.
    load("data:text/html,<title>Quirks</title>", "Quirks");
    device.device.waitForIdle();
    assertThat(ask("size", "")).isEqualTo("131 0");
  }

  @Test
  void aPageIsZoomedAndScrolledToItsEndAndThenSharp() throws IOException {
    device.device.waitForIdle();
    SharedDevice.eventually(() -> assertThat(ask("down", "")).isEqualTo("false"));
    ask("js", "scrollTo({top: 0, behavior: 'smooth'})");
    SharedDevice.eventually(() -> assertThat(ask("size", "")).endsWith(" 0"));
    // A coarse picture blurs these stripes.
    ask(
        "js",
        "document.body.lastElementChild.style.background = 'repeating-linear-gradient(90deg, #000 0 0.381px, #fff 0 0.762px)'");
    SharedDevice.eventually(
        () ->
            assertThat(Math.abs((colourAt(100, 1900) & 0xff) - (colourAt(101, 1900) & 0xff)))
                .isGreaterThan(100));

    assertThat(ask("zoom", "")).isEqualTo("false true");
    SharedDevice.eventually(() -> assertThat(ask("scale", "")).isEqualTo("3.28125"));
  }

  @Test
  void aPageIsToldOfTheDevicesLocation() {
    String locate =
        "<script>navigator.geolocation.getCurrentPosition((at) => console.log('at ' + at.coords.latitude), (error) => console.log('failed ' + error.code))</script>";
    ask("data", locate);
    device.awaitLog("where? https://base.invalid/", "console failed 2");

    device.shell("pm grant " + APP + " android.permission.ACCESS_FINE_LOCATION");
    ask("data", locate);
    device.shell("cmd location set-gps-fix 48.5 9");
    device.awaitLog("console at 48.5");
  }

  @Test
  void timersWaitWhileTheyArePaused() {
    ask("pause", "");
    ask(
        "js",
        "var rang = false; setTimeout(() => console.log('rang', rang = true)); AbortSignal.timeout(50).onabort = () => console.log('so far', rang)");
    device.awaitLog("console so far");
    assertThat(ask("js", "rang")).isEqualTo("false");

    ask("resume", "");
    device.awaitLog("console rang");
  }

  @Test
  void aPageHasAnIconAndIsSavedAndAFormIsSentAgainOnlyByLeave() {
    ask(
        "data",
        "<link rel=icon href=data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7>Kept");
    device.awaitLog("icon 1");
    ask("archive", "/data/data/test.web/");
    device.awaitLog("archive /data/data/test.web/index.mht");
    assertThat(device.shell("cat /data/data/test.web/index.mht")).contains("Kept");

    ask("post", site.url());
    device.awaitLog("POST [a=b]");
    device.shell("logcat -c");
    ask("reload", "");
    device.awaitLog("again?", "finished " + site.url());
  }

  @Test
  void theBrowserReturnsToTheApp() {
    device.shell(
        "am start -W -a android.intent.action.VIEW -d '"
            + site.url()
            + "redirect?test.web://back'");
    device.awaitLog("intent test.web://back");
  }

  @Test
  void theAppHearsOfADeadEngineAndADeadAppLeavesNone() throws IOException {
    engine().forEach(ProcessHandle::destroyForcibly);
    device.awaitLog("gone, crashed false");
    device.shell("am force-stop " + APP + "; logcat -c");
    open();
    load("chrome://crash", "gone, crashed true");
    List<ProcessHandle> all = engine();
    device.shell("kill -9 " + device.pidOf(APP));
    SharedDevice.eventually(
        () -> assertThat(all).allMatch(process -> process.info().command().isEmpty()));
  }

  /** It gets the tab that has been kept ready. */
  @Test
  void aFurtherWebViewBeginsBlankAndWithItsOwnSize() throws IOException {
    device.device.waitForIdle();
    ask(
        "replace",
        "data:text/html,<body bgcolor=blue><script>document.title = innerWidth + 'x' + innerHeight</script>");
    device.awaitLog(" 200x200 false");
    assertThat(colourAt(300, 300)).isEqualTo(0xff0000ff);
  }

  @Test
  void aWebViewThatFollowsDeadRenderersWorks() throws IOException {
    device.device.waitForIdle();
    SharedDevice.eventually(() -> assertThat(renderers()).hasSizeGreaterThan(1));
    renderers().forEach(ProcessHandle::destroyForcibly);
    device.awaitLog("gone, crashed false");
    ask("replace", ASSETS + "second.html");
    device.awaitLog("finished " + ASSETS + "second.html Second false");
    assertThat(ask("js", "localStorage.length")).isEqualTo("0");
  }

  private List<ProcessHandle> renderers() throws IOException {
    List<ProcessHandle> renderers = new ArrayList<>();
    for (ProcessHandle process : engine()) {
      if (Files.readString(Path.of("/proc/" + process.pid() + "/cmdline"))
          .contains("--type=renderer")) {
        renderers.add(process);
      }
    }
    return renderers;
  }

  @Test
  void aDebuggerIsLetInOnlyWhenTheAppSaysSoAndSeesOnlyItsPages() throws IOException {
    device.device.waitForIdle();
    String socket = "@webview_devtools_remote_" + device.pidOf(APP);
    assertThat(device.shell("cat /proc/net/unix")).doesNotContain(socket);
    ask("debug", "");
    SharedDevice.eventually(() -> assertThat(device.shell("cat /proc/net/unix")).contains(socket));
    assertThat(ask("debugger", "Target.getTargets"))
        .contains("index.html")
        .doesNotContain("about:blank");
  }
}

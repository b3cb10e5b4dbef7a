package dev.morula.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.host.Chromium;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The host's Chromium with no device around it, with a WebView's flags and a phone's size. */
final class BareChromium {
  /**
   * The milliseconds to a picture of a page: from the engine's start, and from a load in a blank
   * tab that is casting already.
   */
  record Times(double first, double further) {}

  private static final String SCRIPT = "exec \"$@\" 3<&0 4>&1 >&2";
  private static final String CAST =
      "'method': 'Page.startScreencast', 'params': {'format': 'png'}";
  private static final String PICTURE = "\"Page.screencastFrame\"";

  /** As long as the app waits before a further WebView. */
  private static final long SETTLING_MILLIS = 2_000;

  private final Scanner messages;
  private final OutputStream commands;
  private int lastId;

  private BareChromium(Scanner messages, OutputStream commands) {
    this.messages = messages;
    this.commands = commands;
  }

  static Times time(Path page, Path profile) throws IOException, InterruptedException {
    Path program = Chromium.find().orElseThrow(() -> new IOException(Chromium.ADVICE));
    List<String> command =
        new ArrayList<>(List.of("/bin/sh", "-c", SCRIPT, "sh", program.toString()));
    command.addAll(Chromium.flags());
    command.remove("--no-startup-window");
    command.addAll(
        List.of(
            "--no-sandbox",
            "--force-device-scale-factor=2.625",
            "--window-size=412,915",
            "--user-data-dir=" + profile,
            page.toUri().toString()));
    long start = System.nanoTime();
    Process engine =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    // A picture that never comes then fails the run.
    CompletableFuture.delayedExecutor(1, TimeUnit.MINUTES).execute(engine::destroy);
    try (var messages = new Scanner(engine.getInputStream(), UTF_8).useDelimiter("\0");
        OutputStream commands = engine.getOutputStream()) {
      var bare = new BareChromium(messages, commands);
      String session = bare.awaitFirstPicture();
      double first = millisSince(start);
      bare.send(session + ", 'method': 'Page.stopScreencast'");
      return new Times(first, bare.further(page));
    } finally {
      engine.waitFor(); // It ends with its pipe.
    }
  }

  private String awaitFirstPicture() throws IOException {
    send(
        "'method': 'Target.setAutoAttach', 'params': {'autoAttach': true, 'waitForDebuggerOnStart': false, 'flatten': true, 'filter': [{'type': 'page'}]}");
    String session = nextSession();
    do {
      send(session + ", 'method': 'Runtime.evaluate', 'params': {'expression': 'typeof roll'}");
    } while (!next("{\"id\":" + lastId + ",").contains("function"));
    send(session + ", " + CAST);
    next(PICTURE);
    return session;
  }

  private double further(Path page) throws IOException, InterruptedException {
    send(
        "'method': 'Target.createTarget', 'params': {'url': 'about:blank', 'newWindow': true, 'width': 1, 'height': 1}");
    String session = nextSession();
    send(
        session
            + ", 'method': 'Emulation.setDeviceMetricsOverride', 'params': {'width': 412, 'height': 915, 'deviceScaleFactor': 2.625, 'mobile': false}");
    send(session + ", 'method': 'Emulation.setFocusEmulationEnabled', 'params': {'enabled': true}");
    Thread.sleep(SETTLING_MILLIS / 2);
    send(session + ", " + CAST);
    int blank = nextPicture(session).length();
    Thread.sleep(SETTLING_MILLIS / 2);
    long start = System.nanoTime();
    send(session + ", 'method': 'Page.navigate', 'params': {'url': '" + page.toUri() + "'}");
    while (nextPicture(session).length() < 2 * blank) {
      // It has no text yet.
    }
    return millisSince(start);
  }

  /** Of a session's first cast. Another tab's may still be on its way. */
  private String nextPicture(String session) throws IOException {
    String picture;
    do {
      picture = next(PICTURE);
    } while (!picture.contains(session.replace(" ", "").replace('\'', '"')));
    send(session + ", 'method': 'Page.screencastFrameAck', 'params': {'sessionId': 1}");
    return picture;
  }

  private String nextSession() {
    return next("Target.attachedToTarget")
        .replaceFirst("(?s).*\"sessionId\":\"(\\w+).*", "'sessionId': '$1'");
  }

  private static double millisSince(long start) {
    return (System.nanoTime() - start) / 1e6;
  }

  private void send(String members) throws IOException {
    commands.write(
        ("{'id': " + ++lastId + ", " + members + "}\0").replace('\'', '"').getBytes(UTF_8));
    commands.flush();
  }

  private String next(String part) {
    String message;
    do {
      message = messages.next();
    } while (!message.contains(part));
    return message;
  }
}

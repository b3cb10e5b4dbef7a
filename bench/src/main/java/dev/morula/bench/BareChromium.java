package dev.morula.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.host.Chromium;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;

/** The host's Chromium with no device around it, with a WebView's flags and a phone's size. */
final class BareChromium {
  private static final String SCRIPT = "exec \"$@\" 3<&0 4>&1 >&2";

  private BareChromium() {}

  /** The milliseconds from its start to its first picture of a page. */
  static double firstFrame(Path page, Path profile) throws IOException, InterruptedException {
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
    try (var messages = new Scanner(engine.getInputStream(), UTF_8).useDelimiter("\0");
        OutputStream commands = engine.getOutputStream()) {
      send(
          commands,
          "'method': 'Target.setAutoAttach', 'params': {'autoAttach': true, 'waitForDebuggerOnStart': false, 'flatten': true, 'filter': [{'type': 'page'}]}");
      String session =
          next(messages, "Target.attachedToTarget")
              .replaceFirst("(?s).*\"sessionId\":\"(\\w+).*", "'sessionId': '$1'");
      do {
        send(
            commands,
            session + ", 'method': 'Runtime.evaluate', 'params': {'expression': 'typeof roll'}");
      } while (!next(messages, "\"id\":1").contains("function"));
      send(commands, session + ", 'method': 'Page.startScreencast', 'params': {'format': 'png'}");
      next(messages, "Page.screencastFrame");
      return (System.nanoTime() - start) / 1e6;
    } finally {
      engine.waitFor(); // It ends with its pipe.
    }
  }

  private static void send(OutputStream commands, String members) throws IOException {
    commands.write(("{'id': 1, " + members + "}\0").replace('\'', '"').getBytes(UTF_8));
    commands.flush();
  }

  private static String next(Scanner messages, String part) {
    String message;
    do {
      message = messages.next();
    } while (!message.contains(part));
    return message;
  }
}

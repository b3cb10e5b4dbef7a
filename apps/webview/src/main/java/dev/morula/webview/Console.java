package dev.morula.webview;

import android.util.Log;
import android.webkit.ConsoleMessage;
import java.util.stream.Collectors;

/** A page's console, which goes to the app's client, or else to the log. */
final class Console {
  private final Provider provider;

  Console(Provider provider) {
    this.provider = provider;
    provider.page.on(
        "Runtime.consoleAPICalled",
        event -> {
          Json place =
              event.get("stackTrace").list("callFrames").stream().findFirst().orElse(Json.of());
          write(
              event.list("args").stream().map(Console::textOf).collect(Collectors.joining(" ")),
              place,
              switch (event.text("type")) {
                case "error", "assert" -> ConsoleMessage.MessageLevel.ERROR;
                case "warning" -> ConsoleMessage.MessageLevel.WARNING;
                case "debug" -> ConsoleMessage.MessageLevel.TIP;
                default -> ConsoleMessage.MessageLevel.LOG;
              });
        });
    provider.page.on("Runtime.exceptionThrown", event -> thrown(event.get("exceptionDetails")));
    provider.page.on(
        "Log.entryAdded",
        event -> {
          Json entry = event.get("entry");
          if (entry.text("level").equals("error") && !entry.text("source").equals("network")) {
            error(entry.text("text"));
          }
        });
    provider.page.onOpen(() -> provider.page.send("Log.enable"));
  }

  void thrown(Json details) {
    write(
        details.text("text") + " " + textOf(details.get("exception")).split("\n    at ", 2)[0],
        details,
        ConsoleMessage.MessageLevel.ERROR);
  }

  void error(String text) {
    write(text, Json.of("lineNumber", -1), ConsoleMessage.MessageLevel.ERROR);
  }

  private static String textOf(Json value) {
    return value.raw().has("value")
        ? value.raw().optString("value")
        : value.text("className").equals("Object")
            ? "[object Object]"
            : value.has("description") ? value.text("description") : value.text("type");
  }

  private void write(String text, Json place, ConsoleMessage.MessageLevel level) {
    var message =
        new ConsoleMessage(text, place.text("url"), place.integer("lineNumber") + 1, level);
    provider.post(
        () -> {
          if (!provider.chrome().onConsoleMessage(message)) {
            Log.i(
                Engine.TAG,
                "[INFO:CONSOLE:"
                    + message.lineNumber()
                    + "] \""
                    + text
                    + "\", source: "
                    + message.sourceId()
                    + " ("
                    + message.lineNumber()
                    + ")");
          }
        });
  }
}

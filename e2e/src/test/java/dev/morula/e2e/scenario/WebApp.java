package dev.morula.e2e.scenario;

/** The app whose screen is a WebView. */
final class WebApp {
  static final String PACKAGE = "test.web";

  private WebApp() {}

  /** Its {@code Driver} has the actions. */
  static String ask(SharedDevice device, String action, String argument) {
    return device
        .shell(
            "content call --uri content://test.web --method "
                + action
                + " --arg '"
                + argument.replace("'", "'\\''")
                + "'")
        .replaceFirst("(?s).*answer=(.*)}]", "$1");
  }
}

package dev.morula.protocol.host;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The host's browser, which is the engine of WebView. */
public final class Chromium {
  /** Names the program, or {@code none}. */
  public static final String SETTING = "MORULA_CHROMIUM";

  public static final String ADVICE =
      "Install Chromium (apt-get install chromium-headless-shell), or set "
          + SETTING
          + " to the path of Chromium or Chrome";

  /** The first with {@code Page.frameStartedNavigating}, by which a WebView knows its own loads. */
  private static final int OLDEST = 134;

  /** The lightest first. */
  private static final List<String> NAMES =
      List.of(
          "chromium-headless-shell",
          "chrome-headless-shell",
          "chromium",
          "chromium-browser",
          "google-chrome",
          "google-chrome-stable");

  private static final String FLAGS =
      """
      --headless --remote-debugging-pipe --no-startup-window --no-first-run --no-default-browser-check
      --disable-gpu --hide-scrollbars --mute-audio --force-color-profile=srgb --disable-lcd-text
      --disable-background-networking --disable-component-update --disable-domain-reliability --disable-sync
      --disable-breakpad --disable-crash-reporter --disable-extensions --disable-component-extensions-with-background-pages
      --disable-default-apps --disable-client-side-phishing-detection --disable-field-trial-config --disable-quic --no-pings
      --password-store=basic --disable-dev-shm-usage --disable-hang-monitor --disable-prompt-on-repost
      --disable-backgrounding-occluded-windows --disable-renderer-backgrounding --disable-background-timer-throttling
      --disable-back-forward-cache --disable-site-isolation-trials --disable-popup-blocking --disable-pinch
      --enable-aggressive-domstorage-flushing --allow-running-insecure-content --touch-events=enabled
      --disable-blink-features=AutomationControlled,Notifications,PushMessaging,ScriptedSpeechSynthesis
      --enable-blink-features=OrientationEvent --autoplay-policy=no-user-gesture-required --proxy-bypass-list=<-loopback>
      --blink-settings=minimumFontSize=8,minimumLogicalFontSize=8,defaultTextEncodingName=UTF-8
      --force-webrtc-ip-handling-policy=disable_non_proxied_udp
      """;

  /**
   * The first keep all of a page's frames in its process, and its documents in one frame. WebView
   * has none of the rest; the last would start two renderers for each tab's address bar.
   */
  private static final String FEATURES_OFF =
      """
      IsolateOrigins site-per-process IsolateSandboxedIframes RenderDocument AutoupgradeMixedContent HttpsUpgrades
      HttpsFirstBalancedModeAutoEnable LocalNetworkAccessChecks WebPayments Translate OptimizationHints MediaRouter
      AutofillServerCommunication NetworkTimeServiceQuerying PaintHolding OverscrollHistoryNavigation
      WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup
      """;

  private Chromium() {}

  public static Optional<Path> find() {
    String chosen = requireNonNullElse(System.getenv(SETTING), "");
    List<String> folders = List.of(requireNonNullElse(System.getenv("PATH"), "").split(":", 0));
    for (String name : chosen.isEmpty() ? NAMES : List.of(chosen)) {
      for (String folder : folders) {
        Path program = Path.of(folder).resolve(name);
        if (program.isAbsolute() && Files.isExecutable(program) && Files.isRegularFile(program)) {
          return Optional.of(program);
        }
      }
    }
    return Optional.empty();
  }

  /** The version that the program has printed for {@code --version}, if it is new enough. */
  public static String versionIn(String printed) throws IOException {
    Matcher version = Pattern.compile("(\\d{1,9})(\\.\\d+){3}").matcher(printed);
    if (!version.find()) {
      throw new IOException("it names no version of Chromium");
    }
    if (Integer.parseInt(version.group(1)) < OLDEST) {
      throw new IOException(
          "its version is " + version.group() + ", and " + OLDEST + " or later is needed");
    }
    return version.group();
  }

  /** What makes it a WebView's engine, with the DevTools protocol on descriptors 3 and 4. */
  public static List<String> flags() {
    List<String> flags = new ArrayList<>(List.of(FLAGS.split("\\s+", 0)));
    flags.add("--disable-features=" + String.join(",", FEATURES_OFF.split("\\s+", 0)));
    return flags;
  }
}

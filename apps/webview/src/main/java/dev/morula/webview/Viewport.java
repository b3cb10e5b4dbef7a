package dev.morula.webview;

import android.graphics.Point;
import android.hardware.display.DisplayManager;
import android.os.Handler;
import android.view.Display;
import android.view.Surface;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Gives a page the size of its WebView, and a phone's screen. Thread-safe. */
@SuppressWarnings("deprecation") // The real size needs no window.
final class Viewport {
  /** By the command. What lies behind a page is drawn by its WebView, so that it can be clear. */
  static final Map<String, Json> SCREEN =
      Map.of(
          "Emulation.setTouchEmulationEnabled", Json.of("enabled", true, "maxTouchPoints", 5),
          "Emulation.setFocusEmulationEnabled", Json.of("enabled", true),
          "Emulation.setDefaultBackgroundColorOverride",
              Json.of("color", Json.of("r", 0, "g", 0, "b", 0, "a", 0)));

  private static final Duration LAYOUT_WAIT = Duration.ofMillis(500);

  private final Provider provider;
  private final Page page;
  private final CompletableFuture<Json> laidOut = new CompletableFuture<>();
  private volatile Json metrics = Json.of();

  Viewport(Provider provider) {
    this.provider = provider;
    page = provider.page;
    page.onOpen(
        () -> {
          SCREEN.forEach(page::sendWith);
          metrics = Json.of();
          resize();
        });
    // The second message queues behind a layout that the present one asks for.
    var inOrder = new Handler(provider.handler.getLooper());
    inOrder.post(() -> inOrder.post(() -> laidOut.complete(Json.of())));
  }

  /** What the engine was last told. */
  Json metrics() {
    return metrics;
  }

  /** The page's own viewport counts only with {@code setUseWideViewPort}. */
  void resize() {
    page.run(
        () -> {
          // As on Android, whose engine needs the WebView's thread, a page begins with its real
          // size.
          Connection.await(laidOut, LAYOUT_WAIT);
          laidOut.complete(Json.of());
          Json next =
              Json.of(
                  "width",
                  inPage(provider.view.getWidth()),
                  "height",
                  inPage(provider.view.getHeight()),
                  "deviceScaleFactor",
                  provider.engine.scale,
                  "mobile",
                  provider.settings.getUseWideViewPort());
          describeScreen(next);
          if (!next.toString().equals(metrics.toString())) {
            metrics = next;
            provider.work.until(page.askWith("Emulation.setDeviceMetricsOverride", next));
          }
        });
  }

  private void describeScreen(Json into) {
    Display display =
        provider
            .engine
            .app
            .getSystemService(DisplayManager.class)
            .getDisplay(Display.DEFAULT_DISPLAY);
    var size = new Point();
    display.getRealSize(size);
    int rotation = display.getRotation();
    String type =
        (size.x > size.y ? "landscape" : "portrait")
            + (rotation < Surface.ROTATION_180 ? "Primary" : "Secondary");
    into.with("screenWidth", inPage(size.x))
        .with("screenHeight", inPage(size.y))
        .with("positionX", 0)
        .with("positionY", 0)
        .with("screenOrientation", Json.of("type", type, "angle", rotation * 90));
  }

  private int inPage(int pixels) {
    return Math.max(1, (int) Math.ceil(pixels / provider.density()));
  }
}

package dev.morula.e2e;

import dev.morula.cli.grid.Server;
import dev.morula.device.By;
import dev.morula.device.Device;
import dev.morula.device.Ui;
import dev.morula.image.fetch.ApiDemos;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Prints how quick the viewer is in Chromium, and the Java API beside Appium on one device. */
public final class ClientBenchmark {
  private static final int RUNS = 21;

  /** Resolves to the milliseconds from the next release of the mouse to the next picture. */
  private static final String NEXT_PICTURE =
      """
      () => {
        const screen = document.getElementById('screen');
        window.latency = new Promise((resolve) => screen.addEventListener('pointerup', (up) => {
          const observer = new MutationObserver(() => {
            observer.disconnect();
            resolve(performance.now() - up.timeStamp);
          });
          observer.observe(screen, { attributeFilter: ['data-frames'] });
        }, { once: true }));
      }""";

  private final TestDevice booted;
  private final Device device;
  private final Ui ui;

  private ClientBenchmark(TestDevice booted) {
    this.booted = booted;
    device = Device.at(booted.cli.home());
    ui = device.ui();
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (var booted = new TestDevice()) {
      booted.reset();
      booted.adb("install", Cli.CHECKOUT.resolve("e2e/target/apks/desk.apk").toString());
      booted.shell("settings put global animator_duration_scale 0");
      var benchmark = new ClientBenchmark(booted);
      benchmark.withoutViewer();
      benchmark.viewer();
      benchmark.drivers();
    }
    System.exit(0);
  }

  private void withoutViewer() throws IOException {
    device.launch(ApiDemos.PACKAGE);
    ui.tap(By.text("App"));
    ui.scrollDown(By.id("list"));
    row("with no viewer open", booted.shell("dumpsys SurfaceFlinger | grep Compositions"));
    booted.shell("am force-stop " + ApiDemos.PACKAGE);
  }

  private void viewer() throws IOException, InterruptedException {
    try (var browser = new Browser(device.status().orElseThrow().viewerUrl())) {
      device.launch("test.desk");
      double[] counter = browser.pointOf(ui.find(By.text("Count 0")));
      browser.page.mouse().move(counter[0], counter[1]);
      List<Double> latencies = new ArrayList<>();
      for (int run = 0; run < RUNS; run++) {
        // The button is down and at rest, so the next picture is the click's.
        browser.page.mouse().down();
        awaitStill(browser);
        browser.page.evaluate(NEXT_PICTURE);
        browser.page.mouse().up();
        latencies.add(((Number) browser.page.evaluate("window.latency")).doubleValue());
      }
      row("click to the browser's picture", "%.0f ms".formatted(median(latencies)));
      scrolling(browser);
    }
  }

  private void scrolling(Browser browser) throws IOException, InterruptedException {
    booted.shell("am start -W -n " + ApiDemos.PACKAGE + "/.view.List1");
    List<Double> rates = new ArrayList<>();
    for (int run = 0; run < 5; run++) {
      int before = awaitStill(browser);
      device.shell("input swipe 540 2100 540 400 2000");
      rates.add((frames(browser) - before) / 2.0);
    }
    row("scrolling, in the browser", "%.0f frames a second".formatted(median(rates)));
    booted.shell("am start -W -n test.desk/.Page");
    int before = awaitStill(browser);
    Thread.sleep(Duration.ofSeconds(3));
    row("a still screen, over 3 s", frames(browser) - before + " frames");
  }

  private static int frames(Browser browser) {
    return Integer.parseInt(browser.page.getAttribute("#screen", "data-frames"));
  }

  private int awaitStill(Browser browser) throws IOException, InterruptedException {
    device.waitForIdle();
    int before;
    do {
      before = frames(browser);
      Thread.sleep(Duration.ofMillis(500));
    } while (frames(browser) != before);
    return before;
  }

  /** A tap on a counter, and the look-up that finds its new text. */
  private void drivers() throws IOException {
    List<Double> own = new ArrayList<>();
    List<Double> throughAppium = new ArrayList<>();
    booted.shell("am start -W -S -n test.desk/.Main");
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      ui.tap(By.text("Count " + run));
      ui.find(By.text("Count " + (run + 1)));
      own.add((System.nanoTime() - start) / 1e6);
    }
    try (Server server = Appium.serve(booted);
        var appium = new Appium(server.url())) {
      booted.shell("am start -W -S -n test.desk/.Main");
      for (int run = 0; run < RUNS; run++) {
        long start = System.nanoTime();
        appium.click(appium.findText("Count " + run));
        appium.findText("Count " + (run + 1));
        throughAppium.add((System.nanoTime() - start) / 1e6);
      }
    }
    row("tap and look-up, Java API", "%.0f ms".formatted(median(own)));
    row(
        "tap and look-up, Appium",
        "%.0f ms, %.1f times the API's"
            .formatted(median(throughAppium), median(throughAppium) / median(own)));
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  private static void row(String what, String figure) {
    System.out.printf("%-34s %s%n", what, figure);
  }
}

package dev.morula.e2e;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.WaitForSelectorState;
import dev.morula.device.UiView;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The viewer in the Chromium that is on the PATH, or with {@code -Dviewer.firefox} in its Firefox.
 */
final class Browser implements AutoCloseable {
  static final boolean FIREFOX = Boolean.getBoolean("viewer.firefox");

  /**
   * The hash of an empty style that Playwright adds for a screenshot, and the page's policy
   * refuses.
   */
  private static final String SCREENSHOTS_STYLE = "YjaKGiklmzC6wjXA513HAMmzus8VE61XCOT+SmwNZWA=";

  private final Playwright playwright =
      Playwright.create(
          new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
  private final BrowserContext context;
  private final URI viewer;
  final Page page;
  final List<String> errors = new ArrayList<>();

  Browser(URI viewer) {
    this.viewer = viewer;
    var options =
        new BrowserType.LaunchOptions().setExecutablePath(onPath(FIREFOX ? "firefox" : "chromium"));
    // That channel is a Firefox as Mozilla makes it, which is driven by WebDriver BiDi.
    context =
        (FIREFOX
                ? playwright.firefox().launch(options.setChannel("moz-firefox"))
                : playwright.chromium().launch(options.setArgs(List.of("--disable-gpu"))))
            .newContext();
    context.setDefaultTimeout(60_000);
    page = openPage();
  }

  private static Path onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, 0))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("Install " + program));
  }

  /** One more page. All of them share the browser's connections. */
  Page openPage() {
    Page opened = context.newPage();
    opened.setViewportSize(1280, 860);
    opened.onPageError(
        error -> {
          if (!error.contains(SCREENSHOTS_STYLE)) {
            errors.add(error);
          }
        });
    opened.navigate(viewer.toString());
    opened.locator("#screen[data-frames]").waitFor();
    return opened;
  }

  void reload() {
    page.reload();
    page.locator("#screen[data-frames]").waitFor();
  }

  Locator button(String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  void openTab(String name) {
    page.getByRole(AriaRole.TAB, new Page.GetByRoleOptions().setName(name)).click();
  }

  /** Waits until the page has such an element with this text, whether or not it is in sight. */
  void awaitText(String selector, String text) {
    page.locator(selector, new Page.LocatorOptions().setHasText(text))
        .first()
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
  }

  /** Keeps a picture for people to look at. */
  void picture(String name) {
    page.screenshot(
        new Page.ScreenshotOptions()
            .setFullPage(true)
            .setPath(Path.of("target", "screenshots", name + (FIREFOX ? "-firefox.png" : ".png"))));
  }

  /** Where the middle of a view of the upright phone is on the page. */
  double[] pointOf(UiView view) {
    int[] edges =
        Pattern.compile("\\d+")
            .matcher(view.attribute("bounds"))
            .results()
            .mapToInt(found -> Integer.parseInt(found.group()))
            .toArray();
    BoundingBox screen = page.locator("#screen").boundingBox();
    double scale = screen.width / 1080;
    return new double[] {
      screen.x + (edges[0] + edges[2]) / 2.0 * scale, screen.y + (edges[1] + edges[3]) / 2.0 * scale
    };
  }

  void click(UiView view) {
    double[] point = pointOf(view);
    page.mouse().click(point[0], point[1]);
  }

  /** Drops files on the page, all at once. */
  void drop(Path... files) throws IOException {
    List<List<String>> contents = new ArrayList<>();
    for (Path file : files) {
      contents.add(
          List.of(
              file.getFileName().toString(),
              Base64.getEncoder().encodeToString(Files.readAllBytes(file))));
    }
    page.evaluate(
        """
        (files) => {
          const dataTransfer = new DataTransfer();
          for (const [name, content] of files) {
            dataTransfer.items.add(new File([Uint8Array.from(atob(content), (c) => c.charCodeAt(0))], name));
          }
          document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
        }""",
        contents);
  }

  @Override
  public void close() {
    playwright.close();
  }
}

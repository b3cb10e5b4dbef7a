package dev.morula.e2e;

import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.BoundingBox;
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

/** The viewer in the Chromium that is on the PATH. */
final class Browser implements AutoCloseable {
  private final Playwright playwright =
      Playwright.create(
          new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
  final Page page;
  final List<String> errors = new ArrayList<>();

  Browser(URI viewer) {
    Path chromium =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, 0))
            .map(folder -> Path.of(folder, "chromium"))
            .filter(Files::isExecutable)
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("Install chromium"));
    page =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(chromium)
                    .setArgs(List.of("--disable-gpu")))
            .newPage();
    page.setDefaultTimeout(60_000);
    page.setViewportSize(1280, 860);
    page.onPageError(errors::add);
    page.navigate(viewer.toString());
    page.locator("#screen[data-frames]").waitFor();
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

  /** Drops a file on the page. */
  void drop(Path file) throws IOException {
    page.evaluate(
        """
        ([name, content]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([Uint8Array.from(atob(content), (c) => c.charCodeAt(0))], name));
          document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
        }""",
        List.of(
            file.getFileName().toString(),
            Base64.getEncoder().encodeToString(Files.readAllBytes(file))));
  }

  @Override
  public void close() {
    playwright.close();
  }
}

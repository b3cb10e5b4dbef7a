package dev.morula.server.instrumentation;

import android.graphics.Bitmap;
import android.util.Slog;
import android.view.Display;
import dev.morula.server.core.Caller;
import dev.morula.server.core.LocalServices;
import dev.morula.server.core.SystemContext;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.surface.Composition;
import dev.morula.server.surface.SurfaceFlinger;
import dev.morula.server.task.ActivityTaskManagerService;
import dev.morula.server.window.WindowManagerService;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.IntConsumer;

/**
 * Saves the screen for each test that fails, as {@code 1.png}, {@code 2.png} and so on. A test's
 * rules have often closed its activity by then, so the picture is of when that was last seen.
 */
final class FailureScreenshots implements IntConsumer {
  /** The status codes of Android's test runners: an error and a failure. */
  private static final Set<Integer> FAILED = Set.of(-1, -2);

  private final LocalServices services;
  private final Path folder;
  private int count;

  FailureScreenshots(SystemContext system, Path folder) {
    services = system.localServices();
    this.folder = folder;
  }

  @Override
  public void accept(int status) {
    if (status > 1) {
      return; // A test's own report, in the middle of its run.
    }
    try (Composition left = services.get(WindowManagerService.class).takeTestedScreen()) {
      if (FAILED.contains(status)) {
        String front =
            services.get(ActivityTaskManagerService.class).focusedPackages().stream()
                .findFirst()
                .orElse(null);
        boolean stillThere =
            services
                .get(PackageRegistry.class)
                .snapshot()
                .namesForUid(Caller.current().uid())
                .contains(String.valueOf(front));
        save(
            left == null || stillThere
                ? services.get(SurfaceFlinger.class).capture(Display.DEFAULT_DISPLAY)
                : left.toBitmap(1));
      }
    }
  }

  private void save(Bitmap screen) {
    try (OutputStream out =
        Files.newOutputStream(Files.createDirectories(folder).resolve(++count + ".png"))) {
      screen.compress(Bitmap.CompressFormat.PNG, 100, out);
    } catch (IOException e) {
      Slog.w("ActivityManager", "Cannot save a failed test's screenshot", e);
    } finally {
      screen.recycle();
    }
  }
}

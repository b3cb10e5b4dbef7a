package dev.morula.server.windows.surface;

import android.graphics.Color;
import android.graphics.Rect;
import android.util.Size;
import android.view.Display;
import dev.morula.runtime.video.InputSurface;
import dev.morula.runtime.video.ScreenVideo;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Records the screen small, from when it is made until it is kept or closed. */
public final class SmallVideo implements AutoCloseable {
  private static final double LONG_SIDE = 960;
  private static final int BIT_RATE = 1_500_000;

  private final Path draft;
  private final FileOutputStream file;
  private final ScreenVideo video;
  private final ScreenMirror mirror;
  private final InputSurface input;

  /** It writes to {@code draft} meanwhile. */
  public SmallVideo(SurfaceFlinger flinger, Path draft) throws IOException {
    this.draft = draft;
    Size size = sizeFor(flinger);
    file = new FileOutputStream(draft.toFile());
    try {
      video = new ScreenVideo(file.getFD(), size, BIT_RATE);
    } catch (IOException e) {
      file.close();
      throw e;
    }
    input = new InputSurface(size);
    input.connect(video);
    mirror =
        new ScreenMirror(input.queue(), /* withSecure= */ false, Color.BLACK)
            .start(flinger, Display.DEFAULT_DISPLAY);
  }

  private static Size sizeFor(SurfaceFlinger flinger) {
    try (Composition screen = flinger.compose(Display.DEFAULT_DISPLAY)) {
      Rect bounds = screen.bounds();
      double scale = Math.min(1, LONG_SIDE / Math.max(bounds.width(), bounds.height()));
      return new Size((int) (bounds.width() * scale) & ~1, (int) (bounds.height() * scale) & ~1);
    }
  }

  public void keepAs(Path name) throws IOException, InterruptedException {
    video.finish();
    Files.move(draft, name, StandardCopyOption.REPLACE_EXISTING);
  }

  @Override
  public void close() throws IOException {
    mirror.close();
    input.disconnect(video);
    video.close();
    file.close();
    Files.deleteIfExists(draft);
  }
}

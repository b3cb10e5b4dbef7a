package dev.morula.server.tools.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.app.IApplicationThread;
import android.graphics.Bitmap;
import android.os.Bundle;
import android.util.Slog;
import android.view.Display;
import com.android.internal.annotations.GuardedBy;
import dev.morula.runtime.testing.ViewTree;
import dev.morula.server.apps.instrumentation.Instrumentations;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.windows.atm.ActivityTaskManagerService;
import dev.morula.server.windows.atm.TaskDump;
import dev.morula.server.windows.surface.Composition;
import dev.morula.server.windows.surface.FilmStrip;
import dev.morula.server.windows.surface.SmallVideo;
import dev.morula.server.windows.surface.SurfaceFlinger;
import dev.morula.server.windows.window.WindowManagerService;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import libcore.io.IoUtils;
import org.jspecify.annotations.Nullable;

/**
 * Saves what a person needs to understand each failed test: the screen as {@code N.png}, its views
 * as {@code N.txt}, the screens before as {@code N-MILLISECONDS.jpg}, and if asked a video of the
 * whole test as {@code N.mp4}. The failure's status gets {@code N} under the key {@code evidence}.
 * A test's rules have often closed its activity by then, so the picture and the views are of when
 * that was last seen.
 */
final class Evidence implements AutoCloseable {
  private static final String KEY = "evidence";
  private static final int STARTED = 1;

  /** The status codes of Android's test runners: an error and a failure. */
  private static final Set<Integer> FAILED = Set.of(-1, -2);

  /** Those who know what was on the screen. */
  record Witnesses(
      Loop loop,
      PackageRegistry registry,
      Instrumentations runs,
      WindowManagerService windows,
      ActivityTaskManagerService tasks,
      TaskDump dump,
      SurfaceFlinger flinger) {}

  private final Witnesses device;
  private final Path folder;
  private final boolean withVideos;

  @GuardedBy("this")
  private @Nullable SmallVideo video;

  @GuardedBy("this")
  private @Nullable FilmStrip film;

  @GuardedBy("this")
  private int count;

  @GuardedBy("this")
  private boolean closed;

  Evidence(Witnesses device, Path folder, boolean withVideos) {
    this.withVideos = withVideos;
    this.device = device;
    this.folder = folder;
  }

  synchronized void onStatus(int code, Bundle status) {
    if (code > STARTED || closed) {
      return; // A test's own report, in the middle of its run.
    }
    int pid = Caller.current().pid();
    IApplicationThread tested = device.loop().call(() -> device.runs().threadOf(pid));
    try (Composition left = device.windows().takeTestedScreen()) {
      if (FAILED.contains(code)) {
        String front = device.tasks().focusedPackages().stream().findFirst().orElse(null);
        boolean stillThere =
            device
                .registry()
                .snapshot()
                .namesForUid(Caller.current().uid())
                .contains(String.valueOf(front));
        save(status, stillThere ? null : left, tested);
      }
    }
    stopFilm();
    if (code == STARTED && tested != null) {
      film = new FilmStrip(device.flinger());
      if (withVideos) {
        startVideo();
      }
      ViewTree.ask(tested.asBinder(), ViewTree.Request.WATCH);
    }
  }

  @GuardedBy("this")
  private void startVideo() {
    try {
      video =
          new SmallVideo(device.flinger(), Files.createDirectories(folder).resolve("running.mp4"));
    } catch (IOException e) {
      Slog.w("ActivityManager", "Cannot record a test", e);
    }
  }

  /** If a test is still running, its process has died. */
  synchronized void onEnd(Bundle results) {
    try (Composition left = device.windows().takeTestedScreen()) {
      if (film != null) {
        save(results, left, null);
      }
    }
  }

  /** With {@code left} null, the screen is saved as it is now. */
  @GuardedBy("this")
  private void save(
      Bundle status, @Nullable Composition left, @Nullable IApplicationThread tested) {
    Bitmap screen =
        left == null ? device.flinger().capture(Display.DEFAULT_DISPLAY) : left.toBitmap(1);
    String views =
        left == null
            ? device.loop().call(device.dump()::front).views()
            : tested == null ? "" : ViewTree.ask(tested.asBinder(), ViewTree.Request.LAST_PAUSED);
    try {
      Files.writeString(
          Files.createDirectories(folder).resolve(++count + ".txt"),
          new String(views.getBytes(UTF_8), UTF_8));
      write(screen, Bitmap.CompressFormat.PNG, count + ".png");
      for (FilmStrip.Frame frame : film == null ? List.<FilmStrip.Frame>of() : film.take()) {
        write(
            frame.picture(),
            Bitmap.CompressFormat.JPEG,
            count + "-" + frame.time().toMillis() + ".jpg");
        frame.picture().recycle();
      }
      status.putInt(KEY, count);
      if (video != null) {
        video.keepAs(folder.resolve(count + ".mp4"));
      }
    } catch (IOException | InterruptedException | RuntimeException e) {
      Slog.w("ActivityManager", "Cannot save a failed test's screenshot", e);
    } finally {
      screen.recycle();
    }
  }

  private void write(Bitmap picture, Bitmap.CompressFormat format, String name) throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
      picture.compress(format, 80, out);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    stopFilm();
  }

  @GuardedBy("this")
  private void stopFilm() {
    if (film != null) {
      film.close();
      film = null;
    }
    IoUtils.closeQuietly(video);
    video = null;
  }
}

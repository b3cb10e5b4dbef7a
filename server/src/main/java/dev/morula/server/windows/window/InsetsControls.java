package dev.morula.server.windows.window;

import static java.util.Objects.requireNonNull;

import android.graphics.Insets;
import android.graphics.Point;
import android.view.InsetsSource;
import android.view.InsetsSourceControl;
import android.view.InsetsState;
import android.view.SurfaceControl;
import android.view.WindowInsets;
import dev.morula.server.core.Callbacks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Hands the keyboard's target the leash by which it slides the keyboard in and out. */
final class InsetsControls {
  private record Grant(WindowState target, SurfaceControl surface, Point position) {}

  private final Layers layers;
  private final WindowFrames frames;
  private @Nullable Grant granted;

  InsetsControls(Layers layers, WindowFrames frames) {
    this.layers = layers;
    this.frames = frames;
  }

  void update(InsetsSources.@Nullable Keyboard keyboard) {
    Grant next =
        keyboard == null
            ? null
            : new Grant(
                keyboard.target(),
                requireNonNull(keyboard.window().surface),
                new Point(keyboard.window().frames.frame.left, keyboard.window().frames.frame.top));
    if (Objects.equals(granted, next)) {
      return;
    }
    if (granted != null && (next == null || next.target() != granted.target())) {
      tell(granted.target());
    }
    granted = next;
    if (keyboard != null && next != null) {
      tell(
          keyboard.target(),
          new InsetsSourceControl(
              InsetsSource.ID_IME,
              WindowInsets.Type.ime(),
              layers.leash(keyboard.window()),
              /* initiallyVisible= */ false,
              next.position(),
              Insets.of(0, 0, 0, keyboard.frame().height())));
    }
  }

  private void tell(WindowState target, InsetsSourceControl... controls) {
    InsetsState insets = frames.layOutInsetsForReply(target);
    var array = new InsetsSourceControl.Array();
    array.set(controls.length == 0 ? null : controls, /* copyControls= */ false);
    array.setSeq(insets.getSeq());
    Callbacks.tell(target.client, client -> client.insetsControlChanged(insets, array));
  }
}

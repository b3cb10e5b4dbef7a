package dev.morula.server.windows.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is on the screen.
 *
 * @param settled false while an activity is on its way to the screen
 */
public record InputScene(
    List<InputWindow> topToBottom, @Nullable InputTarget focused, boolean settled) {
  static final InputScene EMPTY = new InputScene(List.of(), null, false);

  @Nullable InputWindow windowOf(InputTarget target) {
    for (InputWindow window : topToBottom) {
      if (window.target() == target) {
        return window;
      }
    }
    return null;
  }
}

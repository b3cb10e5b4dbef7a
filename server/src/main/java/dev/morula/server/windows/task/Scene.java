package dev.morula.server.windows.task;

import dev.morula.server.windows.keyguard.Cover;
import java.util.List;

/**
 * What a display should show, each list top first.
 *
 * @param resumable the top activity of the whole screen, or of each side of a split one
 * @param filled whether nothing shows through, so that no Home is needed behind
 */
public record Scene(List<ActivityRecord> visible, List<ActivityRecord> resumable, boolean filled) {
  /** The part of this scene that is not hidden by the keyguard or by sleep. */
  public Scene under(Cover cover) {
    if (cover == Cover.NONE) {
      return this;
    } else if (cover == Cover.BOOT) {
      return new Scene(List.of(), List.of(), filled);
    }
    // A new activity runs until it has drawn, since only then has it said whether it shows here.
    List<ActivityRecord> seen =
        visible.stream()
            .filter(activity -> activity.task().mode != WindowingMode.PINNED)
            .takeWhile(
                activity ->
                    !activity.hasSettled || (cover == Cover.KEYGUARD && activity.showsWhenLocked()))
            .toList();
    return new Scene(seen, resumable.stream().filter(seen::contains).toList(), filled);
  }
}

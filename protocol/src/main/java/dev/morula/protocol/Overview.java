package dev.morula.protocol;

import java.io.Serializable;
import java.util.List;

/**
 * A device at one moment, for our own tools.
 *
 * @param tasks front first
 * @param focusedWindowType its {@code WindowManager.LayoutParams.TYPE_*}, or zero if there is none
 * @param crashes the last few, oldest first
 */
public record Overview(
    boolean night,
    List<Display> displays,
    List<Task> tasks,
    List<AppProcess> processes,
    int focusedWindowType,
    List<Crash> crashes)
    implements Serializable {
  public record Display(int id, int width, int height, int rotation) implements Serializable {}

  /** Its activities are top first. */
  public record Task(int id, int display, boolean home, List<Activity> activities)
      implements Serializable {}

  /** Its name is as in {@code com.example/.Main}, and its pid zero if it has no process. */
  public record Activity(String name, String state, boolean finishing, int pid)
      implements Serializable {}

  /** Its pid is zero until zygote has answered. */
  public record AppProcess(int pid, String name, String importance, int adj)
      implements Serializable {}

  public record Crash(int pid, String process, String stack) implements Serializable {}
}

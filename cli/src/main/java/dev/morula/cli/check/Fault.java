package dev.morula.cli.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What has gone wrong in a disturbance.
 *
 * @param key equal for the same fault in another run
 * @param detail a crash's stack
 */
record Fault(String key, String summary, String detail) {
  private static final String PLACE = "place";
  private static final String CRASH = "crash ";

  static Fault crash(String stack) {
    List<String> lines = stack.lines().toList();
    int cause = 0;
    for (int i = 0; i < lines.size(); i++) {
      cause = lines.get(i).startsWith("Caused by: ") ? i : cause;
    }
    String exception = lines.get(cause).replaceFirst("^Caused by: ", "");
    String frames =
        lines.stream()
            .skip(cause)
            .filter(line -> line.stripLeading().startsWith("at "))
            .limit(8)
            .collect(Collectors.joining());
    return new Fault(
        CRASH + exception.split(":", 2)[0] + frames, "The app crashes: " + exception, stack);
  }

  boolean isCrash() {
    return key.startsWith(CRASH);
  }

  boolean isOfAView() {
    return !isCrash() && !key.equals(PLACE);
  }

  /** What was on the screen before and is not after. */
  static List<Fault> between(Screen before, Screen after) {
    if (!after.isAtPlaceOf(before)) {
      boolean onlyDialog =
          after.stack().equals(before.stack()) && before.window() == Screen.Window.DIALOG;
      String summary =
          onlyDialog ? "The dialog is gone" : "The screen is replaced by " + after.title();
      return List.of(new Fault(PLACE, summary, ""));
    }
    List<Fault> losses = new ArrayList<>();
    for (Widget old : before.widgets()) {
      Widget now = after.withKey(old.key());
      if (!old.value().isEmpty() && !isKept(old, now, after)) {
        String fate =
            now == null
                ? "is gone"
                : now.value().isEmpty() ? "is now empty" : "now shows " + now.value();
        losses.add(
            new Fault(
                old.key(),
                "The " + old.describe() + " showed " + old.value() + " and " + fate,
                ""));
      }
    }
    return losses;
  }

  private static boolean isKept(Widget old, @Nullable Widget now, Screen after) {
    if (now != null && now.value().equals(old.value())) {
      return true;
    }
    if (old.isField() || old.is("checkable")) {
      return false;
    }
    // A text may have moved, and a log may have grown by a line.
    return after.widgets().stream().anyMatch(other -> other.value().equals(old.value()))
        || (now != null && now.text().lines().toList().containsAll(old.text().lines().toList()));
  }
}

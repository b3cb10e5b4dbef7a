package dev.morula.bench;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes one activity through a start, a rotation and the death of its process. */
record ActivityTrial(ScratchDevice scratch, String packageName, String activity) {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  /** A key that does nothing is delivered only when the screen has settled, and waited for. */
  private static final String SETTLE = "input keyevent 0";

  /**
   * The fragments of a crash's log that name its cause: the exceptions, and where the last arose.
   */
  private static final Pattern CAUSE =
      Pattern.compile(
          "(?m)^(?:Caused by: )?([\\w.$]+(?:Exception|Error).*)(?:\\n.+)*?\\n\\s+at (.*)");

  Outcome run(boolean firstFrameOnly) throws IOException {
    String start = "am start -W -n '" + packageName + "/" + activity + "'";
    String report =
        scratch.shell("input keyevent HOME; logcat -b all -c; " + start + " --activity-clear-task");
    String failure = check("start", report);
    BufferedImage picture = ContactSheet.thumbnail(scratch.device);
    if (failure.isEmpty() && !firstFrameOnly) {
      failure = check("rotation", scratch.shell("wm user-rotation lock 1; " + SETTLE));
      scratch.shell("wm user-rotation lock 0");
    }
    if (failure.isEmpty() && !firstFrameOnly) {
      failure =
          killInBackground()
              ? check("process death", scratch.shell(start))
              : "process death: it was not killed";
    }
    if (failure.isEmpty()) {
      return new Outcome(activity, Outcome.Kind.DRAWN, "", picture);
    }
    scratch.shell("am force-stop " + packageName);
    Outcome.Kind kind =
        failure.contains("Morula does not support")
            ? Outcome.Kind.UNSUPPORTED
            : failure.contains(" at ") ? Outcome.Kind.CRASHED : Outcome.Kind.NOT_DRAWN;
    return new Outcome(activity, kind, failure, picture);
  }

  /** Kills the process once its activities have stopped and handed over their state. */
  private boolean killInBackground() {
    scratch.shell(SETTLE + "; input keyevent HOME; " + SETTLE);
    ScratchDevice.await(
        PATIENCE,
        () ->
            !scratch.shell("dumpsys activity activities").matches("(?s).*state=(PAUS|STOPPING).*"));
    String pid = scratch.shell("pidof " + packageName).strip();
    scratch.shell("kill -9 " + pid);
    return ScratchDevice.await(
        PATIENCE, () -> !scratch.shell("dumpsys activity processes").contains(" " + pid + ":"));
  }

  /** Why the app is not on the screen after a step; empty if it is. */
  private String check(String step, String report) {
    if (report.contains("Error") || report.contains("Exception")) {
      return step
          + ": "
          + report
              .lines()
              .filter(line -> !line.startsWith("Starting"))
              .reduce((a, b) -> b)
              .orElse("");
    }
    String focus =
        scratch.shell(
            SETTLE
                + "; dumpsys window displays | grep mCurrentFocus; dumpsys window displays | grep mFocusedApp");
    Matcher crash = CAUSE.matcher(scratch.shell("logcat -d -b crash -v raw"));
    String cause = "";
    while (crash.find()) {
      cause = step + ": " + crash.group(1) + " at " + crash.group(2);
    }
    if (cause.isEmpty() && (focus.contains("=null") || !focus.contains(packageName + "/"))) {
      return step + ": it is not on the screen";
    }
    return cause;
  }
}

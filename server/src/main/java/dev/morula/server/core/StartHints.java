package dev.morula.server.core;

/** The options of {@code am}'s commands on intents that change nothing here. */
public final class StartHints {
  private StartHints() {}

  /** Returns whether this is one, and takes its value. */
  public static boolean take(String option, android.os.ShellCommand line) {
    switch (option) {
      // There is no splash screen, and -D holds the app until its debugger has come.
      case "--splashscreen-show-icon", "--suspend", "--streaming", "--track-allocation" -> {}
      // What the shell starts is under none of these restrictions.
      case "--allow-background-activity-starts" -> {}
      case "--allow-fgs-start-reason" -> line.getNextArgRequired();
      // They tune a profiler, and start none.
      case "--sampling", "--clock-type", "--profiler-output-version" -> line.getNextArgRequired();
      default -> {
        return false;
      }
    }
    return true;
  }
}

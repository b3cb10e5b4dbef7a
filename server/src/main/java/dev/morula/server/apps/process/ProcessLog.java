package dev.morula.server.apps.process;

import android.app.ApplicationErrorReport;
import android.util.Slog;
import dev.morula.server.core.Events;

/** What happens to processes, in the lines and events that tools read from Android's log. */
record ProcessLog(Events events) {
  private static final String TAG = "ActivityManager";

  void started(ProcessRecord process, String hostingType, String hosted) {
    events.write(
        "am_proc_start",
        process.userId(),
        process.pid(),
        process.uid(),
        process.name(),
        hostingType,
        hosted);
    Slog.i(TAG, "Start proc " + process.toShortString() + " for " + hostingType + " " + hosted);
  }

  void attached(ProcessRecord process) {
    events.write("am_proc_bound", process.userId(), process.pid(), process.name());
  }

  void unexpected(int pid) {
    Slog.w(TAG, "No pending application record for pid " + pid + "; dropping process");
  }

  void crashed(ProcessRecord process, ApplicationErrorReport.CrashInfo crash) {
    events.write(
        "am_crash",
        process.pid(),
        0,
        process.name(),
        process.info().flags,
        crash.exceptionClassName,
        crash.exceptionMessage,
        crash.throwFileName,
        crash.throwLineNumber,
        0);
  }

  void notResponding(ProcessRecord process, String reason) {
    events.write(
        "am_anr", process.userId(), process.pid(), process.name(), process.info().flags, reason);
    Slog.e(TAG, "ANR in " + process.name() + "\nPID: " + process.pid() + "\nReason: " + reason);
  }

  void forceStopping(String name, String description) {
    Slog.i(TAG, "Force stopping " + name + ": " + description);
  }

  void killing(ProcessRecord process, Importance importance, String description) {
    Slog.i(
        TAG,
        "Killing "
            + process.toShortString()
            + " (adj "
            + importance.oomAdj()
            + "): "
            + description);
    events.write(
        "am_kill",
        process.userId(),
        process.pid(),
        process.name(),
        importance.oomAdj(),
        description);
  }

  void exited(ProcessRecord process, Importance importance) {
    Slog.i(
        TAG,
        "Process "
            + process.name()
            + " (pid "
            + process.pid()
            + ") has died: "
            + importance.label());
  }

  void gone(ProcessRecord process, Importance importance) {
    events.write(
        "am_proc_died",
        process.userId(),
        process.pid(),
        process.name(),
        importance.oomAdj(),
        importance.processState());
  }
}

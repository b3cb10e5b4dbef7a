package dev.morula.server.tools.automation;

import android.app.ApplicationErrorReport;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.apps.process.ProcessRecord;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Collects apps' failures for the monkey that runs. */
final class MonkeyWatch implements ProcessListener {
  /** An app's crash or hang, with the report that Android's monkey gives of it. */
  record Failure(boolean isCrash, String report) {}

  private volatile @Nullable Queue<Failure> failures;

  Queue<Failure> begin() {
    Queue<Failure> fresh = new ConcurrentLinkedQueue<>();
    failures = fresh;
    return fresh;
  }

  void end() {
    failures = null;
  }

  @Override
  public void crashed(ProcessRecord process) {
    ApplicationErrorReport.CrashInfo crash = process.crash();
    note(
        true,
        process,
        crash == null
            ? "Short Msg: Native crash"
            : "Short Msg: %s\nLong Msg: %s: %s\n%s"
                .formatted(
                    crash.exceptionClassName,
                    crash.exceptionClassName,
                    crash.exceptionMessage,
                    crash.stackTrace));
  }

  @Override
  public void hung(ProcessRecord process, String reason) {
    note(false, process, "Reason: " + reason);
  }

  private void note(boolean isCrash, ProcessRecord process, String details) {
    Queue<Failure> running = failures;
    if (running != null) {
      String report =
          "%s: %s (pid %d)\n%s"
              .formatted(
                  isCrash ? "CRASH" : "NOT RESPONDING", process.name(), process.pid(), details);
      running.add(new Failure(isCrash, report.strip().replaceAll("(?m)^", "// ")));
    }
  }
}

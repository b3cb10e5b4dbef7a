package dev.morula.server.apps.process;

import android.app.ApplicationExitInfo;
import android.os.UserHandle;
import dev.morula.runtime.sys.DeviceClock;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Why processes ended: the last few of each package, until the device shuts down. */
public final class ExitHistory {
  /** AOSP's {@code config_app_exit_info_history_list_size}. */
  static final int PER_PACKAGE = 16;

  /**
   * The cause of an end.
   *
   * @param reason one of {@code ApplicationExitInfo.REASON_*}
   * @param status the exit code, or the signal
   */
  record Cause(int reason, int status, @Nullable String description) {
    private static final int SIGNALLED = 128;

    /** SIGILL, SIGTRAP, SIGABRT, SIGBUS, SIGFPE and SIGSEGV. The JVM aborts after its report. */
    private static final Set<Integer> FATAL_SIGNALS = Set.of(4, 5, 6, 7, 8, 11);

    /** From a status as zygote reports it. */
    static Cause ofExit(int status) {
      if (FATAL_SIGNALS.contains(status - SIGNALLED)) {
        return new Cause(ApplicationExitInfo.REASON_CRASH_NATIVE, status - SIGNALLED, "crash");
      }
      return status > SIGNALLED
          ? new Cause(ApplicationExitInfo.REASON_SIGNALED, status - SIGNALLED, null)
          : new Cause(ApplicationExitInfo.REASON_EXIT_SELF, status, null);
    }
  }

  private final Map<String, Deque<ApplicationExitInfo>> byPackage = new TreeMap<>();

  void add(ProcessRecord process, Importance importance, Cause cause) {
    var info = new ApplicationExitInfo();
    info.setPid(process.pid());
    info.setRealUid(process.uid());
    info.setPackageUid(process.info().uid);
    info.setProcessStateSummary(process.stateSummary());
    info.setDefiningUid(process.info().uid);
    info.setProcessName(process.name());
    info.setPackageName(process.info().packageName);
    info.setReason(cause.reason());
    info.setStatus(cause.status());
    info.setDescription(cause.description());
    info.setImportance(importance.asReportedToApps());
    info.setTimestamp(DeviceClock.currentTimeMillis());
    Deque<ApplicationExitInfo> history =
        byPackage.computeIfAbsent(process.info().packageName, _ -> new ArrayDeque<>());
    history.addFirst(info);
    if (history.size() > PER_PACKAGE) {
      history.removeLast();
    }
  }

  /** Latest first. */
  public List<ApplicationExitInfo> of(String packageName) {
    return List.copyOf(byPackage.getOrDefault(packageName, new ArrayDeque<>()));
  }

  public void forget(String packageName, int userId) {
    byPackage.computeIfPresent(
        packageName,
        (_, history) -> {
          history.removeIf(exit -> UserHandle.getUserId(exit.getPackageUid()) == userId);
          return history.isEmpty() ? null : history;
        });
  }

  public void dump(PrintWriter out, String filter) {
    out.println("ACTIVITY MANAGER PROCESS EXIT INFO (dumpsys activity exit-info)");
    byPackage.forEach(
        (packageName, history) -> {
          if (packageName.contains(filter)) {
            out.println("  package: " + packageName);
            history.forEach(info -> out.println("    " + info));
          }
        });
  }
}

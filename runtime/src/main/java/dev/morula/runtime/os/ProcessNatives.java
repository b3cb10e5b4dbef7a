package dev.morula.runtime.os;

import android.os.Process;
import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import android.util.Log;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.ThisProcess;

@Serves(Process.class)
@Ignores(
    reason = "Scheduling hints: a process without privileges could never take them back",
    methods = {
      "setCanSelfBackground",
      "setThreadGroup",
      "setThreadGroupAndCpuset",
      "setThreadScheduler",
      "getThreadScheduler"
    })
@Ignores(reason = "ps shows the name in zygote's table", methods = "setArgV0Native")
public final class ProcessNatives {
  /** A thread sees the priority that it asked for, though the host's scheduler is not told. */
  private static final ThreadLocal<Integer> PRIORITY =
      ThreadLocal.withInitial(() -> Process.THREAD_PRIORITY_DEFAULT);

  private ProcessNatives() {}

  public static void setThreadPriority(int priority) {
    PRIORITY.set(priority);
  }

  public static void setThreadPriority(int tid, int priority) {
    if (tid == 0 || tid == ThisProcess.tid()) {
      PRIORITY.set(priority);
    }
  }

  public static int getThreadPriority(int tid) {
    return tid == 0 || tid == ThisProcess.tid() ? PRIORITY.get() : Process.THREAD_PRIORITY_DEFAULT;
  }

  public static long getElapsedCpuTime() {
    return SystemClockNatives.processTimeMillis();
  }

  public static long getTotalMemory() {
    return Os.sysconf(OsConstants._SC_PHYS_PAGES) * Os.sysconf(OsConstants._SC_PAGESIZE);
  }

  public static long getFreeMemory() {
    return Os.sysconf(OsConstants._SC_AVPHYS_PAGES) * Os.sysconf(OsConstants._SC_PAGESIZE);
  }

  public static void sendSignal(int pid, int signal) {
    Log.i("Process", "Sending signal. PID: " + pid + " SIG: " + signal);
    sendSignalQuiet(pid, signal);
  }

  public static void sendSignalQuiet(int pid, int signal) {
    try {
      Os.kill(pid, signal);
    } catch (ErrnoException e) {
      // Android does not tell the caller either.
    }
  }
}

package dev.morula.runtime.os;

import android.os.Process;
import android.os.UserHandle;
import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import android.util.Log;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.ThisProcess;
import java.io.File;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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

  /** Bionic's names for the users and groups that the device has. */
  private static final Map<String, Integer> IDS =
      Map.of(
          "root",
          Process.ROOT_UID,
          "system",
          Process.SYSTEM_UID,
          "shell",
          Process.SHELL_UID,
          "nobody",
          Process.NOBODY_UID);

  private ProcessNatives() {}

  public static int getUidForName(String name) {
    Matcher app = Pattern.compile("u(\\d{1,4})_a(\\d{1,4})").matcher(name);
    if (app.matches()) {
      return UserHandle.getUid(
          Integer.parseInt(app.group(1)),
          Process.FIRST_APPLICATION_UID + Integer.parseInt(app.group(2)));
    }
    return name.matches("\\d{1,9}") ? Integer.parseInt(name) : IDS.getOrDefault(name, -1);
  }

  public static int getGidForName(String name) {
    return getUidForName(name);
  }

  /** No core is kept for the app in front. */
  public static int[] getExclusiveCores() {
    return new int[0];
  }

  public static void setThreadPriority(int priority) {
    PRIORITY.set(Math.clamp(priority, -20, 19));
  }

  public static void setThreadPriority(int tid, int priority) {
    if (tid == 0 || tid == ThisProcess.tid()) {
      setThreadPriority(priority);
    } else if (!new File("/proc/" + tid).exists()) {
      throw new IllegalArgumentException("Given thread " + tid + " does not exist");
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

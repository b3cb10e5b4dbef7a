package dev.morula.server.apps.process;

import android.app.ActivityManager;
import android.app.ApplicationErrorReport;
import android.content.pm.ApplicationInfo;
import android.os.Build;
import android.os.StrictMode;
import android.util.Log;
import dev.morula.protocol.Overview;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.tools.dropbox.DropBox;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Files apps' crashes and hangs in the drop box. */
public final class ErrorReports implements ProcessListener {
  private static final int KEPT_CRASHES = 16;
  private static final int KEPT_TOMBSTONES = 32;
  private static final int TOMBSTONE_HEAD_BYTES = 32 * 1024;

  private final DropBox dropBox;
  private final DeviceFolder folder;
  private final Map<ProcessRecord, String> hangs = new HashMap<>();
  private final Deque<Overview.Crash> crashes = new ArrayDeque<>();
  private final Deque<Hang> pastHangs = new ArrayDeque<>();

  /** An ANR. Its threads' stacks are in the log. */
  public record Hang(int pid, String process, String reason, long timeMillis) {}

  public ErrorReports(DropBox dropBox, DeviceFolder folder) {
    this.dropBox = dropBox;
    this.folder = folder;
  }

  /** The last few, oldest first. Call it on the loop. */
  public List<Overview.Crash> crashes() {
    return List.copyOf(crashes);
  }

  /** The last few, oldest first. Call it on the loop. */
  public List<Hang> pastHangs() {
    return List.copyOf(pastHangs);
  }

  @Override
  public void crashedNatively(ProcessRecord process, int signal) {
    Path own = folder.freshTombstone(process.pid());
    Path ofJvm = folder.tombstones().resolve("hs_err_pid" + process.pid() + ".log");
    String summary =
        "Fatal signal " + signal + " in pid " + process.pid() + " (" + process.name() + ")";
    String report = "";
    try {
      if (Files.exists(own)) {
        summary =
            "*** ".repeat(15)
                + "***\nBuild fingerprint: '"
                + Build.FINGERPRINT
                + "'\nABI: 'x86_64'\n"
                + headOf(own).strip();
        summary += written(Files.writeString(nextTombstone(), summary + "\n"));
        Files.delete(own);
      }
      if (Files.exists(ofJvm)) {
        report = headOf(ofJvm);
        summary += written(ofJvm);
      }
    } catch (IOException e) {
      report = "The report cannot be read: " + e;
    }
    summary
        .lines()
        .forEach(line -> Log.println_native(Log.LOG_ID_CRASH, Log.ASSERT, "DEBUG", line));
    note(process, summary);
    add(process, "native_crash", summary + "\n\n" + report);
  }

  private static String headOf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(TOMBSTONE_HEAD_BYTES), StandardCharsets.UTF_8);
    }
  }

  private static String written(Path tombstone) {
    return "\nTombstone written to: /data/tombstones/" + tombstone.getFileName();
  }

  /** The first free number, or else the oldest. */
  private Path nextTombstone() {
    return IntStream.range(0, KEPT_TOMBSTONES)
        .mapToObj(number -> folder.tombstones().resolve("tombstone_%02d".formatted(number)))
        .min(Comparator.comparingLong(file -> file.toFile().lastModified()))
        .orElseThrow();
  }

  @Override
  public void died(ProcessRecord process) {
    hangs.remove(process);
  }

  /** The processes that have missed a deadline and still live. */
  List<ActivityManager.ProcessErrorStateInfo> inErrorState() {
    List<ActivityManager.ProcessErrorStateInfo> states = new ArrayList<>();
    hangs.forEach(
        (process, reason) -> {
          var state = new ActivityManager.ProcessErrorStateInfo();
          state.condition = ActivityManager.ProcessErrorStateInfo.NOT_RESPONDING;
          state.processName = process.name();
          state.pid = process.pid();
          state.uid = process.uid();
          state.shortMsg = "ANR " + reason;
          state.longMsg = "ANR in " + process.name() + "\nReason: " + reason;
          states.add(state);
        });
    return states;
  }

  void crash(ProcessRecord process, ApplicationErrorReport.CrashInfo crash) {
    note(process, String.valueOf(crash.stackTrace).strip());
    add(process, "crash", crash.stackTrace);
  }

  private void note(ProcessRecord process, String trace) {
    crashes.add(new Overview.Crash(process.pid(), process.name(), trace));
    if (crashes.size() > KEPT_CRASHES) {
      crashes.remove();
    }
  }

  void strictMode(ProcessRecord process, StrictMode.ViolationInfo violation) {
    add(process, "strictmode", violation.getStackTrace());
  }

  /** The JVM answers the signal with the stacks of all its threads, which go to the log. */
  @Override
  public void hung(ProcessRecord process, String reason) {
    android.os.Process.sendSignal(process.pid(), android.os.Process.SIGNAL_QUIT);
    hangs.put(process, reason);
    pastHangs.add(new Hang(process.pid(), process.name(), reason, DeviceClock.currentTimeMillis()));
    if (pastHangs.size() > KEPT_CRASHES) {
      pastHangs.remove();
    }
    add(process, "anr", "Subject: " + reason);
  }

  private void add(ProcessRecord process, String kind, @Nullable String body) {
    ApplicationInfo app = process.info();
    String source =
        process.isSystemServer() ? "system_server" : app.isSystemApp() ? "system_app" : "data_app";
    String header =
        "Process: "
            + process.name()
            + "\nPID: "
            + process.pid()
            + "\nUID: "
            + process.uid()
            + "\nPackage: "
            + app.packageName
            + " v"
            + app.longVersionCode
            + "\nBuild: "
            + Build.FINGERPRINT;
    dropBox.add(source + "_" + kind, header + "\n\n" + body);
  }
}

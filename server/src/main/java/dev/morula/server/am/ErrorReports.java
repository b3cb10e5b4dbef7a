package dev.morula.server.am;

import android.app.ApplicationErrorReport;
import android.content.pm.ApplicationInfo;
import android.os.Build;
import android.os.StrictMode;
import dev.morula.server.dropbox.DropBox;
import dev.morula.server.process.ProcessListener;
import dev.morula.server.process.ProcessRecord;
import org.jspecify.annotations.Nullable;

/** Files apps' crashes and hangs in the drop box. */
record ErrorReports(DropBox dropBox) implements ProcessListener {
  void crash(ProcessRecord process, ApplicationErrorReport.CrashInfo crash) {
    add(process, "crash", crash.stackTrace);
  }

  void strictMode(ProcessRecord process, StrictMode.ViolationInfo violation) {
    add(process, "strictmode", violation.getStackTrace());
  }

  /** The JVM answers the signal with the stacks of all its threads, which go to the log. */
  @Override
  public void hung(ProcessRecord process, String reason) {
    android.os.Process.sendSignal(process.pid(), android.os.Process.SIGNAL_QUIT);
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

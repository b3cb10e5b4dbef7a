package dev.morula.server.apps.instrumentation;

import android.app.IInstrumentationWatcher;
import android.app.IUiAutomationConnection;
import android.content.ComponentName;
import android.content.pm.ApplicationInfo;
import android.content.pm.InstrumentationInfo;
import android.os.Bundle;
import dev.morula.server.apps.process.ProcessRecord;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One instrumentation, from its start to its end.
 *
 * @param results what the test has reported so far, to be given to the watcher at the end
 */
public record Run(
    InstrumentationInfo test,
    ApplicationInfo target,
    @Nullable Bundle arguments,
    @Nullable IInstrumentationWatcher watcher,
    @Nullable IUiAutomationConnection automation,
    Bundle results) {
  public ComponentName name() {
    return new ComponentName(test.packageName, test.name);
  }

  /** Whether the test is to be loaded into a process. */
  boolean covers(ProcessRecord process) {
    List<String> names =
        test.targetProcesses == null
            ? List.of(target.processName)
            : List.of(test.targetProcesses.strip().split("\\s*,\\s*", 0));
    return process.uid() == target.uid
        && process.info().packageName.equals(target.packageName)
        && (names.contains("*") || names.contains(process.name()));
  }
}

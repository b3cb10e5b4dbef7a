package dev.morula.server.apps.instrumentation;

import android.app.IActivityManager;
import android.app.IApplicationThread;
import android.app.IInstrumentationWatcher;
import android.app.IUiAutomationConnection;
import android.content.ComponentName;
import android.os.Bundle;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.state.PackageRegistry;
import org.jspecify.annotations.Nullable;

/** The {@code activity} service's calls on instrumentation. */
public final class InstrumentationCalls extends IActivityManager.Default {
  private final Loop loop;
  private final PackageRegistry registry;
  private final ProcessList processes;
  private final Instrumentations runs;

  public InstrumentationCalls(
      Loop loop, PackageRegistry registry, ProcessList processes, Instrumentations runs) {
    this.loop = loop;
    this.registry = registry;
    this.processes = processes;
    this.runs = runs;
  }

  @Override
  public boolean startInstrumentation(
      ComponentName name,
      @Nullable String profileFile,
      int flags,
      @Nullable Bundle arguments,
      @Nullable IInstrumentationWatcher watcher,
      @Nullable IUiAutomationConnection automation,
      int userId,
      @Nullable String abi) {

    Run run =
        runs.prepare(
            name,
            registry
                .snapshot()
                .permissions()
                .incomingUser(Caller.current(), userId, "startInstrumentation"),
            arguments,
            watcher,
            _ -> automation);
    if (run != null) {
      loop.run(() -> runs.start(run, /* withHiddenApi= */ false));
    }
    return run != null;
  }

  @Override
  public void addInstrumentationResults(IApplicationThread thread, @Nullable Bundle results) {
    Caller caller = Caller.current();
    loop.run(() -> runs.addResults(processes.ofCaller(thread, caller), results));
  }

  @Override
  public void finishInstrumentation(
      IApplicationThread thread, int resultCode, @Nullable Bundle results) {
    Caller caller = Caller.current();
    loop.run(() -> runs.finish(processes.ofCaller(thread, caller), resultCode, results));
  }
}

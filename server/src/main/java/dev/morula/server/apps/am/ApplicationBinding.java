package dev.morula.server.apps.am;

import android.app.ApplicationThreadConstants;
import android.app.IApplicationThread;
import android.content.pm.ProviderInfoList;
import android.os.Build;
import android.os.RemoteException;
import android.os.SystemClock;
import com.android.internal.os.ApplicationSharedMemory;
import dev.morula.server.apps.instrumentation.Run;
import dev.morula.server.apps.process.DebugApp;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.packages.compat.CompatChanges;
import dev.morula.server.packages.locale.AppLocales;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.windows.config.GlobalConfiguration;
import java.io.FileDescriptor;
import java.io.IOException;
import java.util.function.Function;
import libcore.io.IoUtils;
import org.jspecify.annotations.Nullable;

/** Tells a new process which application it is. */
record ApplicationBinding(
    PackageRegistry registry,
    GlobalConfiguration configuration,
    AppLocales locales,
    CompatChanges compat,
    Function<ProcessRecord, @Nullable Run> runs,
    CoreSettings coreSettings,
    ScreenCompatibility screenCompatibility)
    implements ProcessList.Binding {
  @Override
  public void bind(ProcessRecord process, IApplicationThread thread) throws RemoteException {
    FileDescriptor memory = sharedMemory();
    try {
      bind(process, thread, memory);
    } finally {
      IoUtils.closeQuietly(memory);
    }
  }

  private void bind(ProcessRecord process, IApplicationThread thread, FileDescriptor memory)
      throws RemoteException {

    Packages packages = registry.snapshot(process.userId());
    Run run = runs.apply(process);
    long startUptime = process.startTime().toMillis();
    thread.bindApplication(
        process.name(),
        process.info(),
        /* sdkSandboxClientAppVolumeUuid= */ null,
        /* sdkSandboxClientAppPackage= */ null,
        /* isSdkInSandbox= */ false,
        ProviderInfoList.fromList(packages.providersOf(process.name(), process.uid())),
        run == null ? null : run.name(),
        /* profilerInfo= */ null,
        run == null ? null : run.arguments(),
        run == null ? null : run.watcher(),
        run == null ? null : run.automation(),
        debugMode(process.debugging()),
        /* enableBinderTracking= */ false,
        /* trackAllocation= */ false,
        /* restrictedBackupMode= */ false,
        process.isPersistent(),
        locales.applyTo(process.info().packageName, configuration.get()),
        screenCompatibility.of(process.info()),
        /* services= */ null,
        coreSettings.read(),
        Build.UNKNOWN,
        /* autofillOptions= */ null,
        /* contentCaptureOptions= */ null,
        compat.disabledFor(process.info()),
        /* loggableCompatChanges= */ new long[0],
        /* serializedSystemFontMap= */ null,
        memory,
        startUptime + SystemClock.elapsedRealtime() - SystemClock.uptimeMillis(),
        startUptime);
  }

  private static int debugMode(@Nullable DebugApp app) {
    if (app == null) {
      return ApplicationThreadConstants.DEBUG_OFF;
    }
    return app.waits()
        ? ApplicationThreadConstants.DEBUG_WAIT
        : ApplicationThreadConstants.DEBUG_ON;
  }

  private static FileDescriptor sharedMemory() throws RemoteException {
    try {
      return ApplicationSharedMemory.getInstance().getReadOnlyFileDescriptor();
    } catch (IOException e) {
      throw new RemoteException("Cannot share the application memory", e, true, true);
    }
  }
}

package dev.morula.server.am;

import android.app.ApplicationThreadConstants;
import android.app.IApplicationThread;
import android.content.pm.ProviderInfoList;
import android.os.Build;
import android.os.RemoteException;
import android.os.SystemClock;
import com.android.internal.os.ApplicationSharedMemory;
import dev.morula.server.compat.CompatChanges;
import dev.morula.server.config.GlobalConfiguration;
import dev.morula.server.core.LocalServices;
import dev.morula.server.core.SystemContext;
import dev.morula.server.instrumentation.Instrumentations;
import dev.morula.server.instrumentation.Run;
import dev.morula.server.locale.AppLocales;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.pm.Packages;
import dev.morula.server.process.DebugApp;
import dev.morula.server.process.ProcessList;
import dev.morula.server.process.ProcessRecord;
import java.io.FileDescriptor;
import java.io.IOException;
import libcore.io.IoUtils;
import org.jspecify.annotations.Nullable;

/** Tells a new process which application it is. */
record ApplicationBinding(
    SystemContext system, CoreSettings coreSettings, ScreenCompatibility screenCompatibility)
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
    LocalServices services = system.localServices();
    Packages packages = services.get(PackageRegistry.class).snapshot(process.userId());
    Run run = services.get(Instrumentations.class).of(process);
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
        services
            .get(AppLocales.class)
            .applyTo(process.info().packageName, services.get(GlobalConfiguration.class).get()),
        screenCompatibility.of(process.info()),
        /* services= */ null,
        coreSettings.read(),
        Build.UNKNOWN,
        /* autofillOptions= */ null,
        /* contentCaptureOptions= */ null,
        services.get(CompatChanges.class).disabledFor(process.info()),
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

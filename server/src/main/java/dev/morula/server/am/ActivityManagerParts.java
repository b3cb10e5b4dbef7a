package dev.morula.server.am;

import dev.morula.server.broadcast.Broadcasts;
import dev.morula.server.core.LocalServices;
import dev.morula.server.core.Loop;
import dev.morula.server.intent.PendingIntents;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.process.ProcessList;
import dev.morula.server.process.ProcessRecord;
import dev.morula.server.process.StoppedPackage;
import dev.morula.server.provider.ContentProviders;
import dev.morula.server.service.ServiceRequests;
import dev.morula.server.uri.UriGrants;

/** What the activity manager is made of, for its facade, its shell command and its dump. */
record ActivityManagerParts(
    Loop loop,
    LocalServices localServices,
    PackageRegistry registry,
    ProcessList processes,
    ContentProviders providers,
    Broadcasts broadcasts,
    ServiceRequests services,
    PendingIntents pendingIntents,
    UriGrants uriGrants,
    ErrorReports errorReports,
    ScreenCompatibility screenCompatibility) {
  /** The app's process that a shell command means. Runs on the loop. */
  ProcessRecord processNamed(StoppedPackage nameOrPid) {
    return processes.all().stream()
        .filter(
            process ->
                !process.isSystemServer()
                    && (nameOrPid.covers(process.name(), process.uid())
                        || nameOrPid.covers(String.valueOf(process.pid()), process.uid())))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("Unknown process: " + nameOrPid.name()));
  }

  PackageEvents packageEvents() {
    return new PackageEvents(processes, broadcasts, registry);
  }
}

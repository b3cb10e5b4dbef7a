package dev.morula.server.am;

import android.app.IActivityManager;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.broadcast.Broadcasts;
import dev.morula.server.core.LocalServices;
import dev.morula.server.core.Loop;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.pm.Permissions;
import dev.morula.server.process.ProcessList;
import dev.morula.server.provider.ContentProviders;
import dev.morula.server.service.ServiceRequests;
import dev.morula.server.uri.UriGrants;

/** What all calls of the {@code activity} service share. A call that no subclass serves throws. */
@Facade
@Ignores(
    reason = "Hints to a scheduler that is the host's",
    methods = {"setRenderThread", "setHasTopUi"})
@Ignores(
    reason = "Times of a render thread and a compositor, which do not run apart here",
    methods = "reportStartInfoViewTimestamps")
@Ignores(
    reason = "The network has no rules that an app could wait for",
    methods = "waitForNetworkStateUpdate")
@Ignores(
    reason = "No service has a control panel, and no VR listener is enabled",
    methods = {"getRunningServiceControlPanel", "isVrModePackageEnabled"})
@Ignores(reason = "Intents carry no token of their creator", methods = "refreshIntentCreatorToken")
@Ignores(reason = "A user build dumps no heap by itself", methods = "setDumpHeapDebugLimit")
@Ignores(
    reason = "A hint for the content capture service, which the device lacks",
    methods = "setActivityLocusContext")
@Ignores(
    reason = "Zygote reports every exit, and is believed sooner than a client",
    methods = "unstableProviderDied")
@Ignores(reason = "The device restricts no app's battery use", methods = "isBackgroundRestricted")
@Ignores(reason = "Only the shell's monkey counts as one", methods = "setUserIsMonkey")
@Ignores(
    reason = "A hint for the order of killing within one app's group of services",
    methods = "updateServiceGroup")
@Ignores(
    reason = "StrictMode is not told of unsafe intents, which are not looked for",
    methods = "registerStrictModeCallback")
@Ignores(reason = "The end of the dump's pipe tells the same", methods = "dumpHeapFinished")
abstract class ActivityManagerCalls extends IActivityManager.Default {
  final ActivityManagerParts parts;
  final Loop loop;
  final LocalServices localServices;
  final ServiceRequests services;
  final UriGrants uriGrants;
  final ErrorReports errorReports;
  final PendingIntentSender pendingIntents;
  final ProcessList processes;
  final ContentProviders providers;
  final Broadcasts broadcasts;
  final PackageRegistry registry;
  final PackageEvents packageEvents;

  ActivityManagerCalls(ActivityManagerParts parts) {
    this.parts = parts;
    loop = parts.loop();
    localServices = parts.localServices();
    processes = parts.processes();
    providers = parts.providers();
    broadcasts = parts.broadcasts();
    services = parts.services();
    errorReports = parts.errorReports();
    uriGrants = parts.uriGrants();
    registry = parts.registry();
    packageEvents = parts.packageEvents();
    pendingIntents = new PendingIntentSender(parts);
  }

  final Permissions permissions() {
    return registry.snapshot().permissions();
  }
}

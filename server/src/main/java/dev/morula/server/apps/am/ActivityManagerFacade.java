package dev.morula.server.apps.am;

import android.app.IActivityManager;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Lacks;
import dev.morula.runtime.link.Part;
import dev.morula.server.apps.broadcast.BroadcastCalls;
import dev.morula.server.apps.instrumentation.InstrumentationCalls;
import dev.morula.server.apps.intent.PendingIntentCalls;
import dev.morula.server.apps.process.ProcessCalls;
import dev.morula.server.apps.provider.ProviderCalls;
import dev.morula.server.apps.service.ServiceCalls;
import dev.morula.server.apps.uri.UriPermissionCalls;
import dev.morula.server.packages.user.UserCalls;

/**
 * The {@code activity} service. Each part serves one subject, and a call that none serves throws.
 */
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
@Ignores(reason = "The device restricts no app's battery use", methods = "isBackgroundRestricted")
@Lacks(feature = "a test that declares itself a monkey", methods = "setUserIsMonkey")
@Ignores(
    reason = "A hint for the order of killing within one app's group of services",
    methods = "updateServiceGroup")
@Lacks(
    feature = "StrictMode's reports of unsafe and blocked starts",
    methods = "registerStrictModeCallback")
@Ignores(reason = "The end of the dump's pipe tells the same", methods = "dumpHeapFinished")
final class ActivityManagerFacade extends IActivityManager.Default {
  @Part final ProcessCalls processes;
  @Part final PackageCalls packages;
  @Part final ServiceCalls services;
  @Part final BroadcastCalls broadcasts;
  @Part final ProviderCalls providers;
  @Part final UriPermissionCalls uris;
  @Part final PendingIntentCalls pendingIntents;
  @Part final InstrumentationCalls instrumentation;
  @Part final UserCalls users;
  @Part final DeviceCalls device;

  ActivityManagerFacade(
      ProcessCalls processes,
      PackageCalls packages,
      ServiceCalls services,
      BroadcastCalls broadcasts,
      ProviderCalls providers,
      UriPermissionCalls uris,
      PendingIntentCalls pendingIntents,
      InstrumentationCalls instrumentation,
      UserCalls users,
      DeviceCalls device) {
    this.processes = processes;
    this.packages = packages;
    this.services = services;
    this.broadcasts = broadcasts;
    this.providers = providers;
    this.uris = uris;
    this.pendingIntents = pendingIntents;
    this.instrumentation = instrumentation;
    this.users = users;
    this.device = device;
  }
}

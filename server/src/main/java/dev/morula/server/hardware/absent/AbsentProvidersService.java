package dev.morula.server.hardware.absent;

import android.Manifest;
import android.app.GameManager;
import android.app.IGameManagerService;
import android.app.time.UnixEpochTime;
import android.app.timedetector.ITimeDetectorService;
import android.content.Context;
import android.content.pm.ApplicationInfo;
import android.content.pm.ICrossProfileApps;
import android.content.pm.verify.domain.IDomainVerificationManager;
import android.credentials.ClearCredentialStateRequest;
import android.credentials.CreateCredentialException;
import android.credentials.CreateCredentialRequest;
import android.credentials.GetCredentialException;
import android.credentials.GetCredentialRequest;
import android.credentials.IClearCredentialStateCallback;
import android.credentials.ICreateCredentialCallback;
import android.credentials.ICredentialManager;
import android.credentials.IGetCredentialCallback;
import android.credentials.IPrepareGetCredentialCallback;
import android.credentials.PrepareGetCredentialResponseInternal;
import android.media.metrics.IMediaMetricsManager;
import android.net.INetworkPolicyManager;
import android.os.Build;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.ICancellationSignal;
import android.os.IDumpstate;
import android.os.ISecurityStateManager;
import android.os.SecurityStateManager;
import android.os.SystemClock;
import android.security.IFileIntegrityService;
import android.security.advancedprotection.IAdvancedProtectionCallback;
import android.security.advancedprotection.IAdvancedProtectionService;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.OnDemandBinder;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.pm.DomainVerificationFacade;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.UUID;

/** The managers of what other apps would provide, on a device that has no such app. */
public final class AbsentProvidersService extends SystemService {
  private final PackageRegistry registry;

  public AbsentProvidersService(SystemContext system) {
    super(system);
    registry = getLocalService(PackageRegistry.class);
  }

  @Override
  public void onStart() {
    OnDemandBinder.publish(
        Context.CREDENTIAL_SERVICE, ICredentialManager.class, () -> new CredentialsFacade());
    OnDemandBinder.publish(
        Context.CROSS_PROFILE_APPS_SERVICE,
        ICrossProfileApps.class,
        () -> new CrossProfileFacade());
    OnDemandBinder.publish(
        Context.DOMAIN_VERIFICATION_SERVICE,
        IDomainVerificationManager.class,
        () -> new DomainVerificationFacade(registry));
    OnDemandBinder.publish(
        Context.GAME_SERVICE, IGameManagerService.class, () -> new GameFacade(registry));
    OnDemandBinder.publish(
        Context.MEDIA_METRICS_SERVICE, IMediaMetricsManager.class, () -> new MediaMetricsFacade());
    OnDemandBinder.publish(
        Context.ADVANCED_PROTECTION_SERVICE,
        IAdvancedProtectionService.class,
        () -> new ProtectionFacade());
    OnDemandBinder.publish(
        Context.SECURITY_STATE_SERVICE,
        ISecurityStateManager.class,
        () -> new SecurityStateFacade());
    OnDemandBinder.publish(
        Context.FILE_INTEGRITY_SERVICE,
        IFileIntegrityService.class,
        () -> new FileIntegrityFacade());
    OnDemandBinder.publish(
        Context.BUGREPORT_SERVICE, IDumpstate.class, () -> new BugreportFacade());
    OnDemandBinder.publish(
        Context.NETWORK_POLICY_SERVICE,
        INetworkPolicyManager.class,
        () -> new CarrierPlansFacade());
    OnDemandBinder.publish(
        Context.TIME_DETECTOR_SERVICE, ITimeDetectorService.class, () -> new NetworkTimeFacade());
  }

  @Facade
  @Ignores(
      reason = "No provider is enabled",
      methods = {
        "isEnabledCredentialProviderService",
        "registerCredentialDescription",
        "unregisterCredentialDescription"
      })
  static final class CredentialsFacade extends ICredentialManager.Default {
    @Override
    public ICancellationSignal executeGetCredential(
        GetCredentialRequest request, IGetCredentialCallback callback, String caller) {
      Callbacks.tell(
          callback,
          app ->
              app.onError(GetCredentialException.TYPE_NO_CREDENTIAL, "No credentials available"));
      return CancellationSignal.createTransport();
    }

    @Override
    public ICancellationSignal executePrepareGetCredential(
        GetCredentialRequest request,
        IPrepareGetCredentialCallback prepared,
        IGetCredentialCallback callback,
        String caller) {
      Callbacks.tell(
          prepared,
          app ->
              app.onResponse(
                  new PrepareGetCredentialResponseInternal(false, null, false, false, null)));
      return CancellationSignal.createTransport();
    }

    @Override
    public ICancellationSignal executeCreateCredential(
        CreateCredentialRequest request, ICreateCredentialCallback callback, String caller) {
      Callbacks.tell(
          callback,
          app ->
              app.onError(
                  CreateCredentialException.TYPE_NO_CREATE_OPTIONS,
                  "No create options available."));
      return CancellationSignal.createTransport();
    }

    @Override
    public ICancellationSignal clearCredentialState(
        ClearCredentialStateRequest request,
        IClearCredentialStateCallback callback,
        String caller) {
      Callbacks.tell(callback, IClearCredentialStateCallback::onSuccess);
      return CancellationSignal.createTransport();
    }
  }

  @Facade
  @Empty(reason = "There is no work profile", methods = "getTargetUserProfiles")
  @Ignores(
      reason = "There is no work profile",
      methods = {"canInteractAcrossProfiles", "canRequestInteractAcrossProfiles"})
  @Refuses(
      reason = "The caller cannot access an unrelated user",
      methods = {"startActivityAsUser", "startActivityAsUserByIntent"})
  static final class CrossProfileFacade extends ICrossProfileApps.Default {}

  @Facade
  @Ignores(reason = "A hint for the scheduler", methods = "setGameState")
  static final class GameFacade extends IGameManagerService.Default {

    private final PackageRegistry registry;

    GameFacade(PackageRegistry registry) {
      this.registry = registry;
    }

    @Override
    public int getGameMode(String packageName, int userId) {
      ApplicationInfo app = registry.snapshot().applicationInfo(packageName, 0);
      return app != null && app.category == ApplicationInfo.CATEGORY_GAME
          ? GameManager.GAME_MODE_STANDARD
          : GameManager.GAME_MODE_UNSUPPORTED;
    }
  }

  @Facade
  @Ignores(
      reason = "Nobody collects metrics",
      methods = {
        "reportPlaybackMetrics",
        "reportNetworkEvent",
        "reportPlaybackErrorEvent",
        "reportPlaybackStateEvent",
        "reportTrackChangeEvent",
        "reportEditingEndedEvent",
        "reportBundleMetrics",
        "releaseSessionId"
      })
  static final class MediaMetricsFacade extends IMediaMetricsManager.Default {
    @Override
    public String getPlaybackSessionId(int userId) {
      return newId();
    }

    @Override
    public String getRecordingSessionId(int userId) {
      return newId();
    }

    @Override
    public String getTranscodingSessionId(int userId) {
      return newId();
    }

    @Override
    public String getEditingSessionId(int userId) {
      return newId();
    }

    @Override
    public String getBundleSessionId(int userId) {
      return newId();
    }

    private static String newId() {
      return UUID.randomUUID().toString().substring(0, 16);
    }
  }

  @Facade
  @Ignores(
      reason = "It is never on",
      methods = {"isAdvancedProtectionEnabled", "unregisterAdvancedProtectionCallback"})
  static final class ProtectionFacade extends IAdvancedProtectionService.Default {
    @Override
    public void registerAdvancedProtectionCallback(IAdvancedProtectionCallback callback) {
      Callbacks.tell(callback, app -> app.onAdvancedProtectionChanged(false));
    }
  }

  @Facade
  static final class SecurityStateFacade extends ISecurityStateManager.Default {
    @Override
    public Bundle getGlobalSecurityState() {
      var state = new Bundle();
      state.putString(SecurityStateManager.KEY_SYSTEM_SPL, Build.VERSION.SECURITY_PATCH);
      state.putString(SecurityStateManager.KEY_VENDOR_SPL, Build.VERSION.SECURITY_PATCH);
      state.putString(SecurityStateManager.KEY_KERNEL_VERSION, System.getProperty("os.version"));
      return state;
    }
  }

  /** Its public methods are answered in the app. */
  @Facade
  static final class FileIntegrityFacade extends IFileIntegrityService.Default {}

  @Facade
  @Refuses(
      reason = "This needs android.permission.DUMP",
      unless = Manifest.permission.DUMP,
      methods = {"startBugreport", "cancelBugreport"})
  static final class BugreportFacade extends IDumpstate.Default {}

  @Facade
  @Refuses(
      reason = "Only a carrier's app may do this",
      methods = {"getSubscriptionPlans", "setSubscriptionPlans", "setSubscriptionOverride"})
  static final class CarrierPlansFacade extends INetworkPolicyManager.Default {}

  /** No time server is asked: the network's time is the device's. */
  @Facade
  static final class NetworkTimeFacade extends ITimeDetectorService.Default {
    @Override
    public UnixEpochTime latestNetworkTime() {
      return new UnixEpochTime(SystemClock.elapsedRealtime(), DeviceClock.currentTimeMillis());
    }
  }
}

package dev.morula.server.windows.accessibility;

import android.Manifest;
import android.accessibilityservice.AccessibilityService;
import android.accessibilityservice.AccessibilityServiceInfo;
import android.accessibilityservice.IAccessibilityServiceClient;
import android.content.ComponentName;
import android.content.Context;
import android.content.pm.ParceledListSlice;
import android.content.pm.ResolveInfo;
import android.os.Binder;
import android.os.IBinder;
import android.os.RemoteException;
import android.provider.Settings;
import android.util.Slog;
import android.view.IWindow;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.IAccessibilityInteractionConnection;
import android.view.accessibility.IAccessibilityManager;
import android.view.accessibility.IAccessibilityManagerClient;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Caller;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.services.managed.ManagedServices;
import dev.morula.server.windows.input.InputInjector;
import dev.morula.server.windows.statusbar.StatusBar;
import dev.morula.server.windows.window.WindowManagerService;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xmlpull.v1.XmlPullParserException;

/**
 * Publishes {@code accessibility}, and binds the services that are enabled. It starts after
 * windows.
 */
public final class AccessibilityManagerService extends SystemService
    implements ManagedServices.Owner {
  private final AccessibilityServices services;
  private final ManagedServices ofApps;
  private final PackageRegistry registry;

  public AccessibilityManagerService(SystemContext system) {
    super(system);
    registry = getLocalService(PackageRegistry.class);
    services =
        new AccessibilityServices(
            system.loop(),
            getLocalService(WindowManagerService.class),
            getLocalService(StatusBar.class),
            getLocalService(InputInjector.class));
    var kind =
        new ManagedServices.Kind(
            Settings.Secure.ENABLED_ACCESSIBILITY_SERVICES,
            AccessibilityService.SERVICE_INTERFACE,
            Manifest.permission.BIND_ACCESSIBILITY_SERVICE);
    ofApps = new ManagedServices(system, registry, kind, this);
  }

  @Override
  public void onStart() {
    WindowManagerService windows = getLocalService(WindowManagerService.class);
    system
        .loop()
        .run(
            () ->
                windows.addScreenListener(
                    () -> services.windows.setScreen(windows.screenWindows())));
    publishLocalService(AccessibilityServices.class, services);
    publishBinderService(Context.ACCESSIBILITY_SERVICE, new AccessibilityManagerFacade());
    publishDump(
        Context.ACCESSIBILITY_SERVICE,
        (out, args) -> {
          out.println("ACCESSIBILITY MANAGER (dumpsys accessibility)\n\nBound services:");
          services.all().forEach(service -> out.println("  " + service.info.getId()));
          if (!services.all().isEmpty()) {
            services.windows.infos().forEach(window -> out.println("A11yWindow[" + window + "]"));
          }
        });
  }

  @Override
  public void onBootPhase(int phase) {
    if (phase == PHASE_BOOT_COMPLETED) {
      ofApps.follow();
    }
  }

  @Override
  public void connected(ResolveInfo service, IBinder binder) {
    AccessibilityServiceInfo info = describe(service);
    if (info != null) {
      services.connect(
          IAccessibilityServiceClient.Stub.asInterface(binder),
          info,
          () -> ofApps.setEnabled(info.getComponentName(), false));
    }
  }

  @Override
  public void disconnected(ComponentName name) {
    services.all().stream()
        .filter(service -> name.equals(service.info.getComponentName()))
        .forEach(services::disconnect);
  }

  private @Nullable AccessibilityServiceInfo describe(ResolveInfo service) {
    try {
      return new AccessibilityServiceInfo(service, system.context());
    } catch (XmlPullParserException | IOException e) {
      Slog.e("AccessibilityManager", "Cannot read the meta-data of " + service.serviceInfo.name, e);
      return null;
    }
  }

  @Facade
  @Ignores(
      reason = "Zero means that the user has asked for nothing",
      methods = {"getRecommendedTimeoutMillis", "isAudioDescriptionByDefaultEnabled"})
  @Ignores(
      reason = "No frame is drawn around the accessibility focus",
      methods = {"getFocusStrokeWidth", "getFocusColor"})
  @Ignores(
      reason = "A window's title is read from the window manager",
      methods = "setAccessibilityWindowAttributes")
  @Ignores(
      reason = "No sound is captioned, and no window is embedded",
      methods = {"isSystemAudioCaptioningUiEnabled", "associateEmbeddedHierarchy"})
  private final class AccessibilityManagerFacade extends IAccessibilityManager.Default {
    @Override
    public long addClient(IAccessibilityManagerClient app, int userId) {
      return services.addApp(app);
    }

    /** For a program of the shell's, which has no instrumentation to connect it. */
    @Override
    public void registerUiTestAutomationService(
        IBinder owner,
        IAccessibilityServiceClient client,
        AccessibilityServiceInfo info,
        int userId,
        int flags)
        throws RemoteException {
      registry
          .snapshot()
          .permissions()
          .enforce(
              Manifest.permission.RETRIEVE_WINDOW_CONTENT,
              Caller.current(),
              "registerUiTestAutomationService");
      services.connectAutomation(client, flags);
      client.asBinder().linkToDeath(() -> services.disconnectAutomation(client), 0);
    }

    @Override
    public void unregisterUiTestAutomationService(IAccessibilityServiceClient client) {
      services.disconnectAutomation(client);
    }

    /** No window is scaled or magnified. */
    @Override
    public IAccessibilityManager.WindowTransformationSpec getWindowTransformationSpec(
        int windowId) {
      return new IAccessibilityManager.WindowTransformationSpec();
    }

    @Override
    public boolean removeClient(IAccessibilityManagerClient app, int userId) {
      services.removeApp(app);
      return true;
    }

    @Override
    public int addAccessibilityInteractionConnection(
        IWindow window,
        IBinder leash,
        IAccessibilityInteractionConnection views,
        String packageName,
        int userId) {
      registry.snapshot().enforceOwner(Caller.current().uid(), packageName);
      return services.windows.add(window.asBinder(), views, packageName);
    }

    @Override
    public void removeAccessibilityInteractionConnection(IWindow window) {
      services.windows.remove(window.asBinder());
    }

    @Override
    public void sendAccessibilityEvent(AccessibilityEvent event, int userId) {
      services.dispatch(event);
    }

    @Override
    public void interrupt(int userId) {
      services.ofApps().forEach(service -> service.tell(IAccessibilityServiceClient::onInterrupt));
    }

    @Override
    public ParceledListSlice<AccessibilityServiceInfo> getInstalledAccessibilityServiceList(
        int userId) {
      return new ParceledListSlice<>(
          Binder.withCleanCallingIdentity(
              () ->
                  ofApps.installed().stream()
                      .map(AccessibilityManagerService.this::describe)
                      .filter(Objects::nonNull)
                      .toList()));
    }

    @Override
    public List<AccessibilityServiceInfo> getEnabledAccessibilityServiceList(
        int feedbackType, int userId) {
      return services.ofApps().stream()
          .map(service -> service.info)
          .filter(
              info ->
                  feedbackType == AccessibilityServiceInfo.FEEDBACK_ALL_MASK
                      || (info.feedbackType & feedbackType) != 0)
          .toList();
    }
  }
}

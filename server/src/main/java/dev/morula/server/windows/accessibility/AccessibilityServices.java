package dev.morula.server.windows.accessibility;

import android.accessibilityservice.AccessibilityServiceInfo;
import android.accessibilityservice.IAccessibilityServiceClient;
import android.app.UiAutomation;
import android.content.ComponentName;
import android.os.IBinder;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityManager;
import android.view.accessibility.IAccessibilityManagerClient;
import com.android.internal.annotations.GuardedBy;
import com.android.internal.util.IntPair;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.input.InputInjector;
import dev.morula.server.windows.statusbar.StatusBar;
import dev.morula.server.windows.window.WindowManagerService;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The connected services, and the apps that are told whether there is one. A local service. */
public final class AccessibilityServices {
  final AccessibilityWindows windows = new AccessibilityWindows(this::dispatch);
  final Loop loop;
  final WindowManagerService windowManager;
  final StatusBar statusBar;
  final InputInjector injector;

  private final Callbacks<IAccessibilityManagerClient> apps = new Callbacks<>();
  private final List<ServiceConnectionFacade> connected = new CopyOnWriteArrayList<>();

  @GuardedBy("this")
  private @Nullable ServiceConnectionFacade automation;

  @GuardedBy("this")
  private @Nullable IBinder automationClient;

  private volatile boolean othersSuppressed;

  @GuardedBy("this")
  private int lastConnectionId;

  AccessibilityServices(
      Loop loop, WindowManagerService windowManager, StatusBar statusBar, InputInjector injector) {
    this.loop = loop;
    this.windowManager = windowManager;
    this.statusBar = statusBar;
    this.injector = injector;
  }

  /**
   * Connects a test's {@code UiAutomation}, of which there can be one.
   *
   * @param flags its {@code UiAutomation.FLAG_*}
   */
  public synchronized void connectAutomation(IAccessibilityServiceClient client, int flags) {
    if (automation != null && automation.isAlive()) {
      throw new IllegalStateException("UiAutomationService " + client + " already registered!");
    }
    disconnectAutomation();
    if ((flags & UiAutomation.FLAG_DONT_USE_ACCESSIBILITY) == 0) {
      othersSuppressed = (flags & UiAutomation.FLAG_DONT_SUPPRESS_ACCESSIBILITY_SERVICES) == 0;
      automation = connect(client, automationInfo(), null);
      automationClient = client.asBinder();
    }
  }

  public synchronized void disconnectAutomation() {
    if (automation != null) {
      disconnect(automation);
    }
    automation = null;
    automationClient = null;
    othersSuppressed = false;
  }

  /** Disconnects it only if it is this one, since another may have come after it. */
  synchronized void disconnectAutomation(IAccessibilityServiceClient client) {
    if (client.asBinder().equals(automationClient)) {
      disconnectAutomation();
    }
  }

  /** A service inside system_server that gets no events. Closing it disconnects it. */
  public Inspector inspect(boolean withUnimportantViews) {
    AccessibilityServiceInfo info = automationInfo();
    info.eventTypes = 0;
    info.flags |= AccessibilityServiceInfo.FLAG_RETRIEVE_INTERACTIVE_WINDOWS;
    info.flags &=
        withUnimportantViews ? ~0 : ~AccessibilityServiceInfo.FLAG_INCLUDE_NOT_IMPORTANT_VIEWS;
    return new Inspector(this, connect(null, info, null));
  }

  private static AccessibilityServiceInfo automationInfo() {
    var info = new AccessibilityServiceInfo();
    info.eventTypes = AccessibilityEvent.TYPES_ALL_MASK;
    info.feedbackType = AccessibilityServiceInfo.FEEDBACK_GENERIC;
    info.flags =
        AccessibilityServiceInfo.FLAG_INCLUDE_NOT_IMPORTANT_VIEWS
            | AccessibilityServiceInfo.FLAG_REPORT_VIEW_IDS;
    info.setCapabilities(
        AccessibilityServiceInfo.CAPABILITY_CAN_RETRIEVE_WINDOW_CONTENT
            | AccessibilityServiceInfo.CAPABILITY_CAN_PERFORM_GESTURES);
    info.setAccessibilityTool(true);
    info.setComponentName(new ComponentName("com.android.server.accessibility", "UiAutomation"));
    return info;
  }

  /** {@code app} is what disables an app's service, and null for one that is no app's. */
  synchronized ServiceConnectionFacade connect(
      @Nullable IAccessibilityServiceClient client,
      AccessibilityServiceInfo info,
      @Nullable Runnable app) {
    var connection = new ServiceConnectionFacade(this, ++lastConnectionId, client, info, app);
    connected.add(connection);
    tellApps();
    connection.start();
    return connection;
  }

  synchronized void disconnect(ServiceConnectionFacade connection) {
    if (connected.remove(connection)) {
      connection.stop();
      tellApps();
    }
  }

  List<ServiceConnectionFacade> all() {
    return List.copyOf(connected);
  }

  /** The apps' services that are at work. */
  List<ServiceConnectionFacade> ofApps() {
    return othersSuppressed
        ? List.of()
        : connected.stream().filter(ServiceConnectionFacade::isApp).toList();
  }

  /** Returns the state and the event types of interest, as {@code addClient} packs them. */
  synchronized long addApp(IAccessibilityManagerClient app) {
    apps.add(app);
    return IntPair.of(state(), relevantEvents());
  }

  void removeApp(IAccessibilityManagerClient app) {
    apps.remove(app);
  }

  synchronized void tellApps() {
    int state = state();
    int events = relevantEvents();
    apps.tell(
        app -> {
          app.setRelevantEventTypes(events);
          app.setState(state);
          app.notifyServicesStateChanged(0);
        });
  }

  void dispatch(AccessibilityEvent event) {
    for (ServiceConnectionFacade service : connected) {
      if (!othersSuppressed || !service.isApp()) {
        service.deliver(event);
      }
    }
  }

  private int state() {
    return connected.isEmpty() ? 0 : AccessibilityManager.STATE_FLAG_ACCESSIBILITY_ENABLED;
  }

  private int relevantEvents() {
    return connected.stream()
        .mapToInt(ServiceConnectionFacade::relevantEvents)
        .reduce(0, (a, b) -> a | b);
  }
}

package dev.morula.server.windows.accessibility;

import android.accessibilityservice.AccessibilityService;
import android.accessibilityservice.AccessibilityServiceInfo;
import android.accessibilityservice.GestureDescription;
import android.accessibilityservice.IAccessibilityServiceClient;
import android.accessibilityservice.IAccessibilityServiceConnection;
import android.app.ActivityThread;
import android.content.Context;
import android.content.pm.ParceledListSlice;
import android.graphics.Region;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.RemoteCallback;
import android.provider.Settings;
import android.view.KeyEvent;
import android.view.View;
import android.view.WindowManager;
import android.view.accessibility.AccessibilityCache;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityNodeInfo;
import android.view.accessibility.AccessibilityWindowInfo;
import com.android.internal.statusbar.IStatusBar;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Lacks;
import dev.morula.runtime.link.Part;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.sys.Daemons;
import dev.morula.server.core.Callbacks;
import dev.morula.server.windows.statusbar.StatusBar;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One connected service. */
@Facade
@Ignores(
    reason = "It labels the service's use of app ops, and it uses none",
    methods = "setAttributionTag")
@Ignores(
    reason = "A service gets the events that keep a cache valid, whether it has one or not",
    methods = "setCacheEnabled")
@Ignores(
    reason = "The device has no accessibility button, fingerprint sensor or trace",
    methods = {
      "isAccessibilityButtonAvailable",
      "isFingerprintGestureDetectionAvailable",
      "logTrace"
    })
@Ignores(
    reason = "The screen is never magnified, and a request to magnify it is declined",
    methods = {
      "getMagnificationConfig",
      "getMagnificationCenterX",
      "getMagnificationCenterY",
      "resetMagnification",
      "resetCurrentMagnification",
      "setMagnificationCallbackEnabled"
    })
@Lacks(feature = "magnification", methods = "setMagnificationConfig")
@Ignores(
    reason = "There is no on-screen keyboard to show, hide or switch",
    methods = {"getSoftKeyboardShowMode", "setSoftKeyboardCallbackEnabled"})
@Lacks(
    feature = "a service's control of the keyboard",
    methods = {"setSoftKeyboardShowMode", "switchToInputMethod"})
@Ignores(
    reason = "There is no touch exploration, and no focus is drawn",
    methods = {
      "setGestureDetectionPassthroughRegion",
      "setTouchExplorationPassthroughRegion",
      "setFocusAppearance"
    })
@Lacks(
    feature = "touch exploration",
    methods = {
      "setServiceDetectsGesturesEnabled",
      "requestTouchExploration",
      "requestDragging",
      "requestDelegating",
      "onDoubleTap",
      "onDoubleTapAndHold"
    })
final class ServiceConnectionFacade extends IAccessibilityServiceConnection.Default {
  @Part final NodeCalls nodes;
  final AccessibilityServiceInfo info;
  final int id;

  private final AccessibilityServices services;
  private final @Nullable IAccessibilityServiceClient client;
  private final @Nullable Runnable disable;
  private final IBinder overlayToken = new Binder();

  ServiceConnectionFacade(
      AccessibilityServices services,
      int id,
      @Nullable IAccessibilityServiceClient client,
      AccessibilityServiceInfo info,
      @Nullable Runnable disable) {
    nodes = new NodeCalls(services.windows, info);
    this.info = info;
    this.services = services;
    this.id = id;
    this.client = client;
    this.disable = disable;
  }

  boolean isApp() {
    return disable != null;
  }

  boolean isAlive() {
    return client == null || client.asBinder().isBinderAlive();
  }

  void start() {
    services.loop.post(
        () ->
            services.windowManager.addWindowToken(
                overlayToken, WindowManager.LayoutParams.TYPE_ACCESSIBILITY_OVERLAY));
    tell(service -> service.init(this, id, overlayToken));
  }

  void stop() {
    services.loop.post(() -> services.windowManager.removeWindowToken(overlayToken));
    tell(service -> service.init(null, id, null));
  }

  int relevantEvents() {
    return client == null ? 0 : info.eventTypes | AccessibilityCache.CACHE_CRITICAL_EVENTS_MASK;
  }

  /** An event that the service does not want may still be needed to keep its cache valid. */
  void deliver(AccessibilityEvent event) {
    if ((relevantEvents() & event.getEventType()) != 0) {
      var own = new AccessibilityEvent(event);
      if (nodes.can(AccessibilityServiceInfo.CAPABILITY_CAN_RETRIEVE_WINDOW_CONTENT)) {
        own.setConnectionId(id);
      } else {
        own.setSource((View) null);
      }
      own.setSealed(true);
      tell(service -> service.onAccessibilityEvent(own, wants(event)));
    }
  }

  void tell(Callbacks.Call<IAccessibilityServiceClient> call) {
    if (client != null) {
      Callbacks.tell(client, call);
    }
  }

  private boolean wants(AccessibilityEvent event) {
    boolean important =
        event.getWindowId() == AccessibilityWindowInfo.UNDEFINED_WINDOW_ID
            || event.isImportantForAccessibility()
            || nodes.has(AccessibilityServiceInfo.FLAG_INCLUDE_NOT_IMPORTANT_VIEWS);
    return (info.eventTypes & event.getEventType()) != 0
        && important
        && (event.getEventType() != AccessibilityEvent.TYPE_WINDOWS_CHANGED || seesWindows())
        && (info.packageNames == null
            || info.packageNames.length == 0
            || List.of(info.packageNames).contains(String.valueOf(event.getPackageName())));
  }

  private boolean seesWindows() {
    return nodes.can(AccessibilityServiceInfo.CAPABILITY_CAN_RETRIEVE_WINDOW_CONTENT)
        && nodes.has(AccessibilityServiceInfo.FLAG_RETRIEVE_INTERACTIVE_WINDOWS);
  }

  @Override
  public AccessibilityServiceInfo getServiceInfo() {
    return info;
  }

  @Override
  public void setServiceInfo(AccessibilityServiceInfo wanted) {

    info.updateDynamicallyConfigurableProperties(null, wanted);
    services.tellApps();
  }

  @Override
  public @Nullable AccessibilityWindowInfo getWindow(int windowId) {
    return visibleWindows().stream()
        .filter(window -> window.getId() == windowId)
        .findFirst()
        .orElse(null);
  }

  @Override
  public AccessibilityWindowInfo.@Nullable WindowListSparseArray getWindows() {
    if (!seesWindows()) {
      return null;
    }
    var byDisplay = new AccessibilityWindowInfo.WindowListSparseArray();
    visibleWindows().stream()
        .collect(Collectors.groupingBy(AccessibilityWindowInfo::getDisplayId))
        .forEach(byDisplay::put);
    return byDisplay;
  }

  List<AccessibilityWindowInfo> visibleWindows() {
    List<AccessibilityWindowInfo> infos = seesWindows() ? services.windows.infos() : List.of();
    infos.forEach(window -> window.setConnectionId(id));
    return infos;
  }

  @Override
  public IBinder getOverlayWindowToken(int displayId) {
    return overlayToken;
  }

  @Override
  public void disableSelf() {
    if (disable != null) {
      services.loop.post(disable);
    }
  }

  @Override
  public boolean performGlobalAction(int action) {
    StatusBar statusBar = services.statusBar;
    return switch (action) {
      case AccessibilityService.GLOBAL_ACTION_BACK -> press(KeyEvent.KEYCODE_BACK);
      case AccessibilityService.GLOBAL_ACTION_HOME -> press(KeyEvent.KEYCODE_HOME);
      case AccessibilityService.GLOBAL_ACTION_RECENTS -> press(KeyEvent.KEYCODE_APP_SWITCH);
      case AccessibilityService.GLOBAL_ACTION_LOCK_SCREEN -> press(KeyEvent.KEYCODE_SLEEP);
      case AccessibilityService.GLOBAL_ACTION_NOTIFICATIONS,
          AccessibilityService.GLOBAL_ACTION_QUICK_SETTINGS ->
          statusBar.tell(IStatusBar::animateExpandNotificationsPanel);
      case AccessibilityService.GLOBAL_ACTION_DISMISS_NOTIFICATION_SHADE ->
          statusBar.tell(IStatusBar::animateCollapsePanels);
      case AccessibilityService.GLOBAL_ACTION_POWER_DIALOG ->
          statusBar.tell(IStatusBar::showGlobalActionsMenu);
      default -> {
        Unsupported.report("the global accessibility action " + action);
        yield false;
      }
    };
  }

  @Override
  public List<AccessibilityNodeInfo.AccessibilityAction> getSystemActions() {
    return IntStream.of(
            AccessibilityService.GLOBAL_ACTION_BACK,
            AccessibilityService.GLOBAL_ACTION_HOME,
            AccessibilityService.GLOBAL_ACTION_RECENTS,
            AccessibilityService.GLOBAL_ACTION_LOCK_SCREEN,
            AccessibilityService.GLOBAL_ACTION_NOTIFICATIONS,
            AccessibilityService.GLOBAL_ACTION_QUICK_SETTINGS,
            AccessibilityService.GLOBAL_ACTION_DISMISS_NOTIFICATION_SHADE,
            AccessibilityService.GLOBAL_ACTION_POWER_DIALOG)
        .mapToObj(id -> new AccessibilityNodeInfo.AccessibilityAction(id, null))
        .toList();
  }

  @Override
  public float getMagnificationScale(int displayId) {
    return 1;
  }

  @Override
  public Region getMagnificationRegion(int displayId) {
    return new Region();
  }

  @Override
  public Region getCurrentMagnificationRegion(int displayId) {
    return new Region();
  }

  @Override
  public int getWindowIdForLeashToken(IBinder token) {
    return AccessibilityWindowInfo.UNDEFINED_WINDOW_ID;
  }

  @Override
  public int setInputMethodEnabled(String id, boolean enabled) {
    return AccessibilityService.SoftKeyboardController.ENABLE_IME_FAIL_UNKNOWN;
  }

  @Override
  public void setAnimationScale(float scale) {
    Context context = ActivityThread.currentActivityThread().getSystemContext();
    Binder.withCleanCallingIdentity(
        () ->
            Stream.of(
                    Settings.Global.WINDOW_ANIMATION_SCALE,
                    Settings.Global.TRANSITION_ANIMATION_SCALE,
                    Settings.Global.ANIMATOR_DURATION_SCALE)
                .forEach(
                    name -> Settings.Global.putFloat(context.getContentResolver(), name, scale)));
  }

  /** Its answer would be a hardware buffer. */
  @Override
  public void takeScreenshot(int displayId, RemoteCallback callback) {
    Unsupported.report("an accessibility service's screenshot");
    var result = new Bundle();
    result.putInt(
        AccessibilityService.KEY_ACCESSIBILITY_SCREENSHOT_STATUS,
        AccessibilityService.ERROR_TAKE_SCREENSHOT_INTERNAL_ERROR);
    callback.sendResult(result);
  }

  private boolean press(int keyCode) {
    // Not waited for: the key may be for the very thread that asks.
    Daemons.start("global action", () -> services.injector.press(keyCode));
    return true;
  }

  @Override
  @SuppressWarnings({"rawtypes", "unchecked"}) // The interface's own type.
  public void dispatchGesture(int sequence, ParceledListSlice steps, int displayId) {
    boolean allowed = nodes.can(AccessibilityServiceInfo.CAPABILITY_CAN_PERFORM_GESTURES);
    var gesture = new Gesture(services.injector, displayId);
    List<GestureDescription.GestureStep> list = steps.getList();
    Daemons.start(
        "gesture",
        () -> {
          boolean done = allowed && gesture.perform(list);
          tell(service -> service.onPerformGestureResult(sequence, done));
        });
  }
}

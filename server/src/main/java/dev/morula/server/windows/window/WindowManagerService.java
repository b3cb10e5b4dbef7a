package dev.morula.server.windows.window;

import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.app.AppOpsManager;
import android.content.Context;
import android.content.res.Configuration;
import android.graphics.Rect;
import android.os.IBinder;
import android.view.Display;
import android.view.WindowManager;
import com.android.internal.statusbar.IStatusBar;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Loop;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.appops.AppOps;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.windows.display.Displays;
import dev.morula.server.windows.input.InputDispatchers;
import dev.morula.server.windows.keyguard.Keyguard;
import dev.morula.server.windows.keyguard.KeyguardCalls;
import dev.morula.server.windows.statusbar.StatusBar;
import dev.morula.server.windows.surface.Composition;
import dev.morula.server.windows.surface.SurfaceFlinger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins the windows to the device's displays, layers and input. A local service. */
public final class WindowManagerService extends SystemService {
  private final Windows windows = new Windows();
  private final Map<IBinder, Integer> tokenTypes = new HashMap<>();
  private final List<Runnable> screenListeners = new CopyOnWriteArrayList<>();
  private final PackageRegistry packages;
  private final Displays displays;
  private final SurfaceFlinger flinger;
  private final InputDispatchers input;
  private final Keyguard keyguard;
  private final StatusBar statusBar;
  private final DisplaySettings settings;
  private final TaskSnapshots snapshots;
  private final WindowContexts contexts;

  public WindowManagerService(SystemContext system) {
    super(system);
    packages = getLocalService(PackageRegistry.class);
    displays = getLocalService(Displays.class);
    flinger = getLocalService(SurfaceFlinger.class);
    input = getLocalService(InputDispatchers.class);
    keyguard = getLocalService(Keyguard.class);
    statusBar = getLocalService(StatusBar.class);
    settings = new DisplaySettings(system, displays);
    snapshots = new TaskSnapshots(packages, flinger);
    contexts = new WindowContexts(displays);
  }

  @Override
  public void onStart() {
    Loop loop = system.loop();
    AppOps appOps = getLocalService(AppOps.class);
    var admission =
        new WindowAdmission(
            windows,
            tokenTypes,
            uid ->
                packages
                    .snapshot()
                    .permissions()
                    .isGranted(Manifest.permission.INTERNAL_SYSTEM_WINDOW, uid),
            uid -> appOps.allows(AppOpsManager.OP_SYSTEM_ALERT_WINDOW, uid));
    loop.run(() -> addDisplay(Display.DEFAULT_DISPLAY));
    publishLocalService(WindowManagerService.class, this);
    publishLocalService(
        SoftInput.class, loop.call(() -> windows.display(Display.DEFAULT_DISPLAY).softInput));
    publishLocalService(ActivityWindows.class, new ForTasks());
    publishBinderService(
        Context.WINDOW_SERVICE,
        new WindowManagerFacade(
            loop,
            packages,
            getLocalService(ProcessList.class),
            admission,
            snapshots,
            settings,
            this::closeSystemDialogs,
            new KeyguardCalls(loop, keyguard, packages),
            new DisplayCalls(loop, displays, settings, contexts, packages)));
    publishShellCommand(
        Context.WINDOW_SERVICE, new WindowShellCommand(loop, displays, settings, keyguard));
    publishDump(Context.WINDOW_SERVICE, new WindowDump(loop, displays, windows, keyguard));
  }

  @Override
  public void onBootPhase(int phase) {
    if (phase == PHASE_SYSTEM_SERVICES_READY) {
      settings.follow();
    }
  }

  /**
   * The listener hears of a display once it can have windows, and of its end while it still has.
   */
  public void setDisplayListener(Displays.Listener tasks) {
    displays.setListener(
        new Displays.Listener() {
          @Override
          public void added(int displayId) {
            addDisplay(displayId);
            tasks.added(displayId);
          }

          @Override
          public void rotated(int displayId) {
            tasks.rotated(displayId);
          }

          @Override
          public void removing(int displayId) {
            tasks.removing(displayId);
            windows.removeDisplay(displayId);
            input.remove(displayId);
            flinger.removeDisplay(displayId);
          }
        });
  }

  private void addDisplay(int displayId) {
    var screen =
        new DeviceScreen(
            displayId,
            displays,
            keyguard,
            statusBar,
            snapshots,
            () -> screenListeners.forEach(Runnable::run));
    windows.addDisplay(
        new DisplayContent(
            displayId,
            system.loop(),
            screen,
            new WindowLayers(flinger.addDisplay(displayId)),
            input.add(displayId)));
  }

  /** Has menus and the shade closed. Call it on the loop. */
  public void closeSystemDialogs(String reason) {
    for (DisplayContent display : windows.displays()) {
      for (WindowState window : display.stack.shownWindows()) {
        Callbacks.tell(window.client, client -> client.closeSystemDialogs(reason));
      }
    }
    statusBar.tell(IStatusBar::animateCollapsePanels);
  }

  /** Lets whoever has the token show windows of one type. Call it on the loop. */
  public void addWindowToken(IBinder token, int type) {
    tokenTypes.put(token, type);
  }

  /** Ends that, and removes the windows. Call it on the loop. */
  public void removeWindowToken(IBinder token) {
    tokenTypes.remove(token);
    windows.all().stream()
        .filter(window -> token.equals(window.attributes.token))
        .forEach(windows::remove);
  }

  /** Call it on the loop. */
  public boolean showsOverlay(int uid) {
    return windows.all().stream()
        .anyMatch(
            window ->
                window.owner.uid() == uid
                    && window.isOnScreen()
                    && window.attributes.type
                        == WindowManager.LayoutParams.TYPE_APPLICATION_OVERLAY);
  }

  /** The user's rotation, or null while auto-rotate is on. */
  public @Nullable Integer lockedRotation() {
    return settings.lockedRotation();
  }

  public void lockRotation(@Nullable Integer rotation) {
    settings.lockRotation(rotation);
  }

  /** The screen as it was when a tested app last left it, once. The caller closes it. */
  public @Nullable Composition takeTestedScreen() {
    return snapshots.takeTested();
  }

  /** For windows, transitions and animators. */
  public List<Float> animationScales() {
    return settings.animationScales();
  }

  public void setAnimationScales(List<Float> scales) {
    IntStream.range(0, scales.size())
        .forEach(which -> settings.setAnimationScale(which, scales.get(which)));
  }

  /** The listener runs on the loop, after every change of {@link #screenWindows}. */
  public void addScreenListener(Runnable listener) {
    screenListeners.add(listener);
  }

  /** The windows that can be seen, top first within each display. Call it on the loop. */
  public List<ScreenWindow> screenWindows() {
    List<ScreenWindow> seen = new ArrayList<>();
    for (DisplayContent display : windows.displays()) {
      for (WindowState window : display.onScreen().reversed()) {
        WindowManager.LayoutParams attributes = window.attributes;
        seen.add(
            new ScreenWindow(
                window.client.asBinder(),
                display.id,
                attributes.type,
                requireNonNullElse(attributes.accessibilityTitle, ""),
                new Rect(window.frames.frame),
                InputScenes.touchable(window),
                window == display.focus(),
                window.isPinned(),
                attributes.softInputMode,
                window.container == null ? null : window.container.activity));
      }
    }
    return seen;
  }

  private final class ForTasks implements ActivityWindows {
    @Override
    public void add(ActivityToken activity) {
      windows.addActivity(activity);
    }

    @Override
    public void remove(IBinder token) {
      windows.removeActivity(token);
    }

    @Override
    public void prepareTransition(int displayId) {
      windows.display(displayId).prepareTransition();
    }

    @Override
    public void show(int displayId, List<IBinder> visibleBottomToTop, @Nullable IBinder focused) {
      windows
          .display(displayId)
          .showActivities(
              visibleBottomToTop.stream().map(windows::activity).filter(Objects::nonNull).toList(),
              windows.activity(focused));
    }

    @Override
    public void update() {
      contexts.update();
      windows.updateAll();
    }

    @Override
    public Configuration configuration(int displayId) {
      return displays.configuration(displayId);
    }

    @Override
    public void requestOrientation(int displayId, int screenOrientation) {
      if (displayId == Display.DEFAULT_DISPLAY) {
        settings.requestOrientation(screenOrientation);
      }
    }
  }
}

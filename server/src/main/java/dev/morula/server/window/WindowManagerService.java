package dev.morula.server.window;

import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.content.Context;
import android.content.res.Configuration;
import android.graphics.Rect;
import android.os.IBinder;
import android.view.Display;
import android.view.WindowManager;
import dev.morula.server.config.GlobalConfiguration;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.display.Displays;
import dev.morula.server.input.InputDispatchers;
import dev.morula.server.keyguard.Keyguard;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.surface.Composition;
import dev.morula.server.task.ActivityTaskManagerInternal;
import dev.morula.server.task.ActivityToken;
import dev.morula.server.task.ActivityWindows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Starts after tasks, displays, input, the keyguard and SurfaceFlinger. A local service. */
public final class WindowManagerService extends SystemService {
  private final Windows windows;
  private final Displays displays;
  private final DisplaySettings settings;
  private final KeyPolicy keys;
  private final Map<IBinder, Integer> tokenTypes = new HashMap<>();
  private IntPredicate mayOverlay = uid -> false;

  public WindowManagerService(SystemContext system) {
    super(system);
    displays = getLocalService(Displays.class);
    windows = new Windows(system);
    settings = new DisplaySettings(system);
    keys = new KeyPolicy(windows, system.localServices());
  }

  @Override
  public void onStart() {
    PackageRegistry packages = getLocalService(PackageRegistry.class);
    IntPredicate isSystem =
        uid ->
            packages
                .snapshot()
                .permissions()
                .isGranted(Manifest.permission.INTERNAL_SYSTEM_WINDOW, uid);
    var admission = new WindowAdmission(windows, tokenTypes, isSystem, uid -> mayOverlay.test(uid));
    addDisplay(Display.DEFAULT_DISPLAY);
    displays.addListener(
        new Displays.Listener() {
          @Override
          public void added(int displayId) {
            addDisplay(displayId);
          }

          @Override
          public void removing(int displayId) {
            windows.removeDisplay(displayId);
          }
        });
    getLocalService(InputDispatchers.class)
        .setFocusedDisplay(getLocalService(ActivityTaskManagerInternal.class)::focusedDisplay);
    getLocalService(Keyguard.class).addListener(windows::updateAll);
    publishLocalService(WindowManagerService.class, this);
    publishLocalService(ActivityWindows.class, new ForTasks());
    publishBinderService(
        Context.WINDOW_SERVICE,
        new WindowManagerFacade(system, windows, settings, admission, keys));
    publishShellCommand(
        Context.WINDOW_SERVICE,
        new WindowShellCommand(system.loop(), displays, settings, getLocalService(Keyguard.class)));
    publishDump(
        Context.WINDOW_SERVICE,
        new WindowDump(system.loop(), displays, windows, getLocalService(Keyguard.class)));
  }

  private void addDisplay(int displayId) {
    windows.addDisplay(displayId).input.setKeyPolicy(keys::intercept, keys::unhandled);
  }

  @Override
  public void onBootPhase(int phase) {
    if (phase == PHASE_SYSTEM_SERVICES_READY) {
      settings.follow();
      // Posted once more, so that activities hear of a change before their windows do.
      getLocalService(GlobalConfiguration.class)
          .addListener(changed -> system.loop().post(windows::updateAll));
    }
  }

  /** Says which uids may draw over other apps. */
  public void setOverlayPolicy(IntPredicate mayOverlay) {
    this.mayOverlay = mayOverlay;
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

  /** The user's rotation, or null while auto-rotate is on. */
  public @Nullable Integer lockedRotation() {
    return settings.lockedRotation();
  }

  public void lockRotation(@Nullable Integer rotation) {
    system.loop().run(() -> settings.lockRotation(rotation));
  }

  /** The screen as it was when a tested app last left it, once. The caller closes it. */
  public @Nullable Composition takeTestedScreen() {
    return windows.snapshots.takeTested();
  }

  /** For windows, transitions and animators. */
  public List<Float> animationScales() {
    return settings.animationScales();
  }

  public void setAnimationScales(List<Float> scales) {
    system
        .loop()
        .run(
            () ->
                IntStream.range(0, scales.size())
                    .forEach(which -> settings.setAnimationScale(which, scales.get(which))));
  }

  /** The listener runs on the loop, after every change of {@link #screenWindows}. */
  public void addScreenListener(Runnable listener) {
    windows.addListener(listener);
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

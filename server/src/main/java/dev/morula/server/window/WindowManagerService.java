package dev.morula.server.window;

import android.content.Context;
import android.content.res.Configuration;
import android.os.IBinder;
import android.view.Display;
import android.view.KeyEvent;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.config.GlobalConfiguration;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.display.Displays;
import dev.morula.server.input.InputDispatcher;
import dev.morula.server.task.ActivityTaskManagerInternal;
import dev.morula.server.task.ActivityToken;
import dev.morula.server.task.ActivityWindows;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Starts after tasks, displays, input and SurfaceFlinger. A local service. */
public final class WindowManagerService extends SystemService {
  private final DisplayContent content;
  private final DisplaySettings settings;
  private final GlobalConfiguration configuration;
  private final Set<IBinder> toastTokens = new HashSet<>();
  private IntPredicate mayOverlay = uid -> false;

  public WindowManagerService(SystemContext system) {
    super(system);
    content = new DisplayContent(system.loop(), system.localServices());
    settings = new DisplaySettings(system);
    configuration = getLocalService(GlobalConfiguration.class);
  }

  @Override
  public void onStart() {
    Displays displays = getLocalService(Displays.class);
    var admission = new WindowAdmission(content.stack, toastTokens, uid -> mayOverlay.test(uid));
    getLocalService(InputDispatcher.class).setKeyPolicy(this::interceptKey);
    publishLocalService(WindowManagerService.class, this);
    publishLocalService(ActivityWindows.class, new ForTasks());
    publishBinderService(
        Context.WINDOW_SERVICE, new WindowManagerFacade(system, content, settings, admission));
    publishShellCommand(
        Context.WINDOW_SERVICE, new WindowShellCommand(system.loop(), displays, settings));
    publishDump(Context.WINDOW_SERVICE, new WindowDump(system.loop(), displays, content));
  }

  @Override
  public void onBootPhase(int phase) {
    if (phase == PHASE_SYSTEM_SERVICES_READY) {
      settings.follow();
      // Posted once more, so that activities hear of a change before their windows do.
      configuration.addListener(changed -> system.loop().post(content::update));
    }
  }

  /** Says which uids may draw over other apps. */
  public void setOverlayPolicy(IntPredicate mayOverlay) {
    this.mayOverlay = mayOverlay;
  }

  /** Lets an app show one toast window, until {@link #removeToastToken}. Call it on the loop. */
  public void addToastToken(IBinder token) {
    toastTokens.add(token);
  }

  public void removeToastToken(IBinder token) {
    toastTokens.remove(token);
    for (WindowState window : content.stack.allWindows()) {
      if (token.equals(window.attributes.token)) {
        content.removeWindow(window);
      }
    }
  }

  private boolean interceptKey(KeyEvent key) {
    if (key.getKeyCode() == KeyEvent.KEYCODE_HOME
        && key.getAction() == KeyEvent.ACTION_UP
        && !key.isCanceled()) {
      for (WindowState window : content.stack.shownWindows()) {
        Callbacks.tell(window.client, client -> client.closeSystemDialogs("homekey"));
      }
      getLocalService(ActivityTaskManagerInternal.class).goHome(Display.DEFAULT_DISPLAY);
    }
    return switch (key.getKeyCode()) {
      case KeyEvent.KEYCODE_HOME, KeyEvent.KEYCODE_WAKEUP -> true;
      case KeyEvent.KEYCODE_APP_SWITCH, KeyEvent.KEYCODE_POWER, KeyEvent.KEYCODE_SLEEP -> {
        Unsupported.report("the key " + KeyEvent.keyCodeToString(key.getKeyCode()));
        yield true;
      }
      default -> false;
    };
  }

  private final class ForTasks implements ActivityWindows {
    @Override
    public void add(ActivityToken activity) {
      content.stack.addActivity(activity);
    }

    @Override
    public void remove(IBinder token) {
      ActivityContainer container = content.stack.activity(token);
      if (container != null) {
        content.removeActivity(container);
      }
    }

    @Override
    public void prepareTransition(int displayId) {
      content.prepareTransition();
    }

    @Override
    public void show(int displayId, List<IBinder> visibleBottomToTop, @Nullable IBinder focused) {
      content.showActivities(visibleBottomToTop, focused);
    }

    @Override
    public Configuration configuration(int displayId) {
      return configuration.get();
    }

    @Override
    public void requestOrientation(int displayId, int screenOrientation) {
      settings.requestOrientation(screenOrientation);
    }
  }
}

package dev.morula.server.windows.display;

import static java.util.Objects.requireNonNull;

import android.content.res.Configuration;
import android.hardware.display.DisplayManagerGlobal;
import android.hardware.display.IDisplayManagerCallback;
import android.view.Display;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.server.core.Callbacks;
import dev.morula.server.windows.config.GlobalConfiguration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** The device's displays. A local service; it is changed on the loop, and read anywhere. */
public final class Displays {
  /** Hears, on the loop, of the displays beside the built-in one. */
  public interface Listener {
    void added(int displayId);

    /** It has turned, or its size has changed. */
    void rotated(int displayId);

    /** The display is still there during the call. */
    void removing(int displayId);
  }

  /** Draws displays into Surfaces. */
  public interface Projector {
    Projection project(int displayId, BufferQueue target, boolean withSecure, int background);
  }

  /** One display's way into one Surface. Closing it does not wait. */
  public interface Projection {
    void close();
  }

  private final GlobalConfiguration configuration;
  private final Map<Integer, Callbacks<IDisplayManagerCallback>> appsByUid =
      new ConcurrentHashMap<>();

  private final Map<Integer, LogicalDisplay> byId = new ConcurrentSkipListMap<>();
  private volatile @Nullable Listener windows;
  private volatile @Nullable Projector projector;
  private int lastId;

  Displays(GlobalConfiguration configuration) {
    this.configuration = configuration;
    byId.put(Display.DEFAULT_DISPLAY, LogicalDisplay.of(Display.DEFAULT_DISPLAY, Panel.builtIn()));
    configuration.update(main()::configure);
  }

  public LogicalDisplay main() {
    return get(Display.DEFAULT_DISPLAY);
  }

  public @Nullable LogicalDisplay find(int displayId) {
    return byId.get(displayId);
  }

  /** As {@link #find}, for an id that must be right. */
  public LogicalDisplay get(int displayId) {
    LogicalDisplay display = find(displayId);
    if (display == null) {
      throw new IllegalArgumentException("There is no display " + displayId);
    }
    return display;
  }

  public List<LogicalDisplay> all() {
    return List.copyOf(byId.values());
  }

  /** The global configuration, as it is on one display. */
  public Configuration configuration(int displayId) {
    Configuration own = configuration.get();
    if (displayId != Display.DEFAULT_DISPLAY) {
      get(displayId).configure(own);
    }
    return own;
  }

  public void update(LogicalDisplay display) {
    LogicalDisplay before = requireNonNull(byId.put(display.id(), display));
    if (!display.equals(before)) {
      tell(display, DisplayManagerGlobal.EVENT_DISPLAY_BASIC_CHANGED);
      if (display.on() != before.on()) {
        tell(display, DisplayManagerGlobal.EVENT_DISPLAY_STATE_CHANGED);
      }
      configuration.update(main()::configure);
      if (!display.isBuiltIn()
          && (display.rotation() != before.rotation()
              || !display.naturalSize().equals(before.naturalSize())
              || display.density() != before.density())) {
        requireNonNull(windows).rotated(display.id());
      }
    }
  }

  /** For the window manager, which passes the news on. */
  public void setListener(Listener listener) {
    windows = listener;
  }

  /** For SurfaceFlinger. */
  public void setProjector(Projector projector) {
    this.projector = projector;
  }

  Projector projector() {
    return requireNonNull(projector);
  }

  int newId() {
    return ++lastId;
  }

  int add(Panel panel) {
    LogicalDisplay display = LogicalDisplay.of(newId(), panel).withPower(main().on());
    byId.put(display.id(), display);
    requireNonNull(windows).added(display.id());
    tell(display, DisplayManagerGlobal.EVENT_DISPLAY_ADDED);
    return display.id();
  }

  void remove(int displayId) {
    requireNonNull(windows).removing(displayId);
    tell(requireNonNull(byId.remove(displayId)), DisplayManagerGlobal.EVENT_DISPLAY_REMOVED);
  }

  void addApp(int uid, IDisplayManagerCallback app) {
    appsByUid.computeIfAbsent(uid, _ -> new Callbacks<>()).add(app);
  }

  private void tell(LogicalDisplay display, int event) {
    appsByUid.forEach(
        (uid, apps) -> {
          if (display.isVisibleTo(uid)) {
            apps.tell(app -> app.onDisplayEvent(display.id(), event));
          }
        });
  }
}

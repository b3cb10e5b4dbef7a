package dev.morula.server.display;

import android.hardware.display.DisplayManagerGlobal;
import android.hardware.display.IDisplayManagerCallback;
import dev.morula.server.config.GlobalConfiguration;
import dev.morula.server.core.Callbacks;
import org.jspecify.annotations.Nullable;

/** The device's displays. A local service; it is changed on the loop, and read anywhere. */
public final class Displays {
  private final GlobalConfiguration configuration;
  private final Callbacks<IDisplayManagerCallback> listeners = new Callbacks<>();
  private volatile LogicalDisplay main = LogicalDisplay.PHYSICAL;

  Displays(GlobalConfiguration configuration) {
    this.configuration = configuration;
    configuration.update(main::configure);
  }

  public LogicalDisplay main() {
    return main;
  }

  public @Nullable LogicalDisplay find(int displayId) {
    LogicalDisplay display = main;
    return displayId == display.id() ? display : null;
  }

  public void update(LogicalDisplay display) {
    if (!display.equals(main)) {
      main = display;
      listeners.tell(
          app ->
              app.onDisplayEvent(display.id(), DisplayManagerGlobal.EVENT_DISPLAY_BASIC_CHANGED));
      configuration.update(display::configure);
    }
  }

  void addListener(IDisplayManagerCallback listener) {
    listeners.add(listener);
  }
}

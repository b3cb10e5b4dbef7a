package dev.morula.server.windows.input;

import static java.util.Objects.requireNonNull;

import android.view.Display;
import android.view.InputEvent;
import android.view.KeyEvent;
import dev.morula.server.core.Loop;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Each display's dispatcher. A local service that belongs to the loop. */
public final class InputDispatchers {
  private final Loop loop;
  private final Map<Integer, InputDispatcher> byDisplay = new TreeMap<>();
  private volatile @Nullable SystemKeys systemKeys;
  private volatile IntSupplier focusedDisplay = () -> Display.DEFAULT_DISPLAY;

  InputDispatchers(Loop loop) {
    this.loop = loop;
  }

  public InputDispatcher add(int displayId) {
    var dispatcher = new InputDispatcher(loop);
    dispatcher.setKeyPolicy(
        key -> requireNonNull(systemKeys).intercept(key),
        key -> requireNonNull(systemKeys).unhandled(key));
    byDisplay.put(displayId, dispatcher);
    return dispatcher;
  }

  public void remove(int displayId) {
    byDisplay.remove(displayId);
  }

  public void setSystemKeys(SystemKeys keys) {
    systemKeys = keys;
  }

  public void setFocusedDisplay(IntSupplier focusedDisplay) {
    this.focusedDisplay = focusedDisplay;
  }

  /** Whether every event has been handled, and no screen is between two activities. */
  public boolean areIdle() {
    return byDisplay.values().stream().allMatch(InputDispatcher::isIdle);
  }

  Map<Integer, InputScene> scenes() {
    Map<Integer, InputScene> scenes = new TreeMap<>();
    byDisplay.forEach((id, dispatcher) -> scenes.put(id, dispatcher.scene()));
    return scenes;
  }

  /** A key that names no display goes to the focused one, and a touch to the built-in one. */
  void enqueue(Injection injection) {
    InputEvent event = injection.event();
    if (event.getDisplayId() == Display.INVALID_DISPLAY) {
      event.setDisplayId(
          event instanceof KeyEvent ? focusedDisplay.getAsInt() : Display.DEFAULT_DISPLAY);
    }
    InputDispatcher dispatcher = byDisplay.get(event.getDisplayId());
    if (dispatcher == null) {
      injection.end(false);
    } else {
      dispatcher.enqueue(injection);
    }
  }
}

package dev.morula.protocol;

import java.io.Serializable;
import java.util.List;
import java.util.Set;

/**
 * What a user sees once the device has come to rest, for our own tools.
 *
 * @param views those of the window that has the focus, each before its descendants
 * @param inputType that of the editor which has the focus, or zero
 * @param resizes whether that window has asked to make room for the keyboard
 * @param covers the system's windows that take touches in the app's place
 */
public record Sight(
    Overview overview, List<View> views, int inputType, boolean resizes, List<Cover> covers)
    implements Serializable {
  /** A place on the screen. */
  public record Box(int left, int top, int right, int bottom) implements Serializable {
    public boolean contains(int x, int y) {
      return x >= left && x < right && y >= top && y < bottom;
    }

    public int centerX() {
      return (left + right) / 2;
    }

    public int centerY() {
      return (top + bottom) / 2;
    }
  }

  /** Its parent is an index into the views, or -1. A text that it lacks is empty. */
  public record View(
      int parent,
      String packageName,
      String type,
      String id,
      String text,
      String description,
      String hint,
      Box bounds,
      Set<Trait> traits)
      implements Serializable {}

  /** What accessibility says of a view. */
  public enum Trait {
    ENABLED,
    CLICKABLE,
    LONG_CLICKABLE,
    CHECKABLE,
    CHECKED,
    SELECTED,
    EDITABLE,
    COLLECTION,
    SCROLLS_FORWARD,
    SCROLLS_BACKWARD,
    SCROLLS_UP,
    /** It is announced when it comes or changes, as a snackbar is. */
    LIVE_REGION,
    /** All of it lies under the covers. */
    COVERED
  }

  /** A window of the system's, and where it is. */
  public record Cover(Kind kind, Box bounds) implements Serializable {
    /** The windows that lie over every app. */
    public enum Kind {
      STATUS_BAR,
      NAVIGATION_BAR,
      KEYBOARD
    }
  }

  /** What a view can be asked to do, as a screen reader would ask. */
  public enum Action {
    CLICK,
    LONG_CLICK,
    SET_TEXT,
    IME_ENTER,
    SCROLL_FORWARD,
    SCROLL_BACKWARD
  }
}

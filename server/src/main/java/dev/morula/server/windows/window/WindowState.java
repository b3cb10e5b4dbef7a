package dev.morula.server.windows.window;

import android.app.WindowConfiguration;
import android.graphics.Rect;
import android.graphics.Region;
import android.text.TextUtils;
import android.util.MergedConfiguration;
import android.view.IWindow;
import android.view.InsetsState;
import android.view.SurfaceControl;
import android.view.WindowInsets;
import android.view.WindowLayout;
import android.view.WindowManager;
import android.window.ClientWindowFrames;
import dev.morula.server.core.Caller;
import dev.morula.server.windows.input.InputTarget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One window. */
final class WindowState {
  final IWindow client;
  final Caller owner;
  final WindowManager.LayoutParams attributes = new WindowManager.LayoutParams();
  final @Nullable ActivityContainer container;
  final @Nullable WindowState parent;
  final List<WindowState> children = new ArrayList<>();
  final WindowIdFacade id = new WindowIdFacade();
  final ClientWindowFrames frames = new ClientWindowFrames();

  /** The room that its activity has, or else its display. */
  final Rect bounds = new Rect();

  /** What a keyboard leaves transparent at its edges. */
  final Rect contentInsets = new Rect();

  /** The same for what it draws over but does not push aside, such as its suggestions. */
  final Rect visibleInsets = new Rect();

  /** What lets touches through at its edges, unless it has a {@link #touchableRegion}. */
  final Rect untouchableInsets = new Rect();

  /** The display that it was added to. An activity's window follows the activity instead. */
  private final int firstDisplayId;

  int windowingMode = WindowConfiguration.WINDOWING_MODE_FULLSCREEN;

  /** Where the window takes touches, in its own coordinates; null for its whole frame. */
  @Nullable Region touchableRegion;

  @Nullable InputTarget input;
  @Nullable SurfaceControl surface;
  @Nullable Reported reported;
  int requestedWidth = WindowLayout.UNSPECIFIED_LENGTH;
  int requestedHeight = WindowLayout.UNSPECIFIED_LENGTH;
  int requestedVisibleTypes = WindowInsets.Type.defaultVisible();
  int animatingTypes;
  boolean wantsToShow;

  /** Whether what is drawn is for the configuration before. */
  boolean redrawing;

  boolean drawn;

  /** The client's number for its last relayout. */
  int relayoutSequence;

  /** Orders what is sent to the client, which ignores anything older than what it has. */
  int reportSequence;

  /** What the client was last told. */
  record Reported(Rect frame, InsetsState insets, MergedConfiguration configuration) {}

  WindowState(
      IWindow client,
      Caller owner,
      int displayId,
      WindowManager.LayoutParams attributes,
      @Nullable ActivityContainer container,
      @Nullable WindowState parent) {
    this.client = client;
    this.owner = owner;
    this.attributes.copyFrom(attributes);
    this.container = container;
    this.parent = parent;
    firstDisplayId = displayId;
  }

  int displayId() {
    return container != null
        ? container.activity.displayId()
        : parent != null ? parent.displayId() : firstDisplayId;
  }

  boolean isPinned() {
    return windowingMode == WindowConfiguration.WINDOWING_MODE_PINNED;
  }

  boolean has(int flag) {
    return (attributes.flags & flag) != 0;
  }

  /** Its own type, or its parent's. */
  int rootType() {
    return (parent != null ? parent : this).attributes.type;
  }

  boolean isKeyboard() {
    return attributes.type == WindowManager.LayoutParams.TYPE_INPUT_METHOD;
  }

  boolean isOfKeyboard() {
    return rootType() == WindowManager.LayoutParams.TYPE_INPUT_METHOD
        || rootType() == WindowManager.LayoutParams.TYPE_INPUT_METHOD_DIALOG;
  }

  boolean asksForKeyboard() {
    return (requestedVisibleTypes & WindowInsets.Type.ime()) != 0;
  }

  boolean takesInput() {
    return input != null;
  }

  void apply(Layout layout) {
    int sequence = frames.seq;
    frames.setTo(layout.frames());
    frames.seq = sequence;
    bounds.set(layout.bounds());
    windowingMode = layout.windowingMode();
  }

  boolean hasSurface() {
    return surface != null;
  }

  boolean isAboutToShow() {
    return wantsToShow && (!drawn || redrawing);
  }

  boolean isOnScreen() {
    return hasSurface() && drawn && (parent == null || parent.isOnScreen());
  }

  /** Whether this window decides if the system bars are shown. */
  boolean controlsBars() {
    return controlsBars(windowingMode);
  }

  boolean controlsBars(int mode) {
    return container != null
        && parent == null
        && attributes.isFullscreen()
        && mode == WindowConfiguration.WINDOWING_MODE_FULLSCREEN;
  }

  /** Adds this window and its sub-windows, bottom to top. */
  void flattenInto(List<WindowState> order) {
    List<WindowState> family = new ArrayList<>(children);
    family.add(this);
    family.sort(Comparator.comparingInt(window -> WindowTypes.subLayer(window.attributes.type)));
    order.addAll(family);
  }

  String name() {
    CharSequence title = attributes.getTitle();
    return Integer.toHexString(System.identityHashCode(this))
        + " u0 "
        + (TextUtils.isEmpty(title) ? attributes.packageName : title);
  }

  @Override
  public String toString() {
    return "Window{" + name() + "}";
  }
}

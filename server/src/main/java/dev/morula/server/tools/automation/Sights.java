package dev.morula.server.tools.automation;

import android.graphics.Rect;
import android.os.Bundle;
import android.view.Display;
import android.view.View;
import android.view.WindowManager.LayoutParams;
import android.view.accessibility.AccessibilityNodeInfo;
import android.view.accessibility.AccessibilityNodeInfo.AccessibilityAction;
import com.android.internal.annotations.GuardedBy;
import dev.morula.protocol.Overview;
import dev.morula.protocol.Sight;
import dev.morula.protocol.Sight.Trait;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.accessibility.AccessibilityServices;
import dev.morula.server.windows.accessibility.Inspector;
import dev.morula.server.windows.input.TextInput;
import dev.morula.server.windows.window.ScreenWindow;
import dev.morula.server.windows.window.WindowManagerService;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers the inquiries by which a tool explores an app: it waits, looks and acts. */
final class Sights {
  private static final int PREFETCH =
      AccessibilityNodeInfo.FLAG_PREFETCH_DESCENDANTS_DEPTH_FIRST
          | AccessibilityNodeInfo.FLAG_PREFETCH_UNINTERRUPTIBLE;

  private final Loop loop;
  private final OverviewDump overview;
  private final AppRest rest;
  private final WindowManagerService windows;
  private final AccessibilityServices accessibility;
  private final TextInput editor;

  /** It sees what a screen reader sees, so not what lies behind an open drawer. */
  @GuardedBy("this")
  private @Nullable Inspector inspector;

  @GuardedBy("this")
  private final List<AccessibilityNodeInfo> lastSeen = new ArrayList<>();

  Sights(
      Loop loop,
      OverviewDump overview,
      AppRest rest,
      WindowManagerService windows,
      AccessibilityServices accessibility,
      TextInput editor) {
    this.loop = loop;
    this.overview = overview;
    this.rest = rest;
    this.windows = windows;
    this.accessibility = accessibility;
    this.editor = editor;
  }

  Overview rest(CommandLine line) {
    try {
      rest.await(
          line.getNextArgRequired(), Duration.ofMillis(Long.parseLong(line.getNextArgRequired())));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The caller has gone", e);
    }
    return overview.take();
  }

  synchronized Sight take(CommandLine line) {
    if (inspector == null) {
      inspector = accessibility.inspect(/* withUnimportantViews= */ false);
    }
    Overview now = rest(line);
    List<ScreenWindow> onScreen =
        loop.call(windows::screenWindows).stream()
            .filter(window -> window.displayId() == Display.DEFAULT_DISPLAY)
            .toList();
    List<Sight.Cover> covers = new ArrayList<>();
    boolean resizes = false;
    for (ScreenWindow window : onScreen) {
      if (window.focused()) {
        resizes =
            (window.softInputMode() & LayoutParams.SOFT_INPUT_MASK_ADJUST)
                == LayoutParams.SOFT_INPUT_ADJUST_RESIZE;
        break;
      }
      Sight.Cover.Kind kind = kindOf(window);
      Rect touchable = window.touchable().getBounds();
      if (kind != null && touchable.intersect(window.frame())) {
        covers.add(new Sight.Cover(kind, boxOf(touchable)));
      }
    }
    List<Sight.View> views = new ArrayList<>();
    lastSeen.clear();
    for (Inspector.Node root : inspector.read(/* allWindows= */ false)) {
      collect(root.view(), -1, covers, views);
    }
    return new Sight(now, views, editor.inputType(), resizes, covers);
  }

  synchronized Boolean perform(CommandLine line) {
    AccessibilityNodeInfo view = lastSeen.get(Integer.parseInt(line.getNextArgRequired()));
    AccessibilityAction action =
        switch (Sight.Action.valueOf(line.getNextArgRequired())) {
          case CLICK -> AccessibilityAction.ACTION_CLICK;
          case LONG_CLICK -> AccessibilityAction.ACTION_LONG_CLICK;
          case SET_TEXT -> AccessibilityAction.ACTION_SET_TEXT;
          case IME_ENTER -> AccessibilityAction.ACTION_IME_ENTER;
          case SCROLL_FORWARD -> AccessibilityAction.ACTION_SCROLL_FORWARD;
          case SCROLL_BACKWARD -> AccessibilityAction.ACTION_SCROLL_BACKWARD;
        };
    var arguments = new Bundle();
    arguments.putCharSequence(
        AccessibilityNodeInfo.ACTION_ARGUMENT_SET_TEXT_CHARSEQUENCE, line.getNextArg());
    return view.performAction(action.getId(), arguments);
  }

  private static Sight.Cover.@Nullable Kind kindOf(ScreenWindow window) {
    return switch (window.type()) {
      case LayoutParams.TYPE_STATUS_BAR -> Sight.Cover.Kind.STATUS_BAR;
      case LayoutParams.TYPE_NAVIGATION_BAR -> Sight.Cover.Kind.NAVIGATION_BAR;
      case LayoutParams.TYPE_INPUT_METHOD -> Sight.Cover.Kind.KEYBOARD;
      default -> null;
    };
  }

  /** Unlike a dump it keeps the views that only a cover hides. */
  @GuardedBy("this")
  private void collect(
      AccessibilityNodeInfo view, int parent, List<Sight.Cover> covers, List<Sight.View> views) {
    var place = new Rect();
    view.getBoundsInScreen(place);
    Sight.Box bounds = boxOf(place);
    boolean isCovered =
        !place.isEmpty()
            && covers.stream()
                .anyMatch(cover -> cover.bounds().contains(bounds.centerX(), bounds.centerY()));
    if (parent >= 0 && !view.isVisibleToUser() && !isCovered) {
      return;
    }
    int index = views.size();
    lastSeen.add(view);
    views.add(
        new Sight.View(
            parent,
            textOf(view.getPackageName()),
            textOf(view.getClassName()),
            textOf(view.getViewIdResourceName()),
            view.isShowingHintText() ? "" : textOf(view.getText()),
            textOf(view.getContentDescription()),
            textOf(view.getHintText()),
            bounds,
            traitsOf(view)));
    for (int i = 0; i < view.getChildCount(); i++) {
      AccessibilityNodeInfo child = view.getChild(i, PREFETCH);
      if (child != null) {
        collect(child, index, covers, views);
      }
    }
  }

  private static Set<Trait> traitsOf(AccessibilityNodeInfo view) {
    Set<Trait> traits = EnumSet.allOf(Trait.class);
    List<AccessibilityAction> actions = view.getActionList();
    traits.removeIf(
        trait ->
            !switch (trait) {
              case ENABLED -> view.isEnabled();
              case CLICKABLE -> view.isClickable();
              case LONG_CLICKABLE -> view.isLongClickable();
              case CHECKABLE -> view.isCheckable();
              case CHECKED -> view.isChecked();
              case SELECTED -> view.isSelected();
              case EDITABLE -> view.isEditable() && view.isFocusable();
              case COLLECTION -> view.getCollectionInfo() != null;
              case SCROLLS_FORWARD -> actions.contains(AccessibilityAction.ACTION_SCROLL_FORWARD);
              case SCROLLS_BACKWARD -> actions.contains(AccessibilityAction.ACTION_SCROLL_BACKWARD);
              case SCROLLS_UP -> actions.contains(AccessibilityAction.ACTION_SCROLL_UP);
              case LIVE_REGION -> view.getLiveRegion() != View.ACCESSIBILITY_LIVE_REGION_NONE;
              case COVERED -> !view.isVisibleToUser();
            });
    return traits;
  }

  private static Sight.Box boxOf(Rect rect) {
    return new Sight.Box(rect.left, rect.top, rect.right, rect.bottom);
  }

  private static String textOf(@Nullable CharSequence text) {
    return text == null ? "" : text.toString();
  }
}

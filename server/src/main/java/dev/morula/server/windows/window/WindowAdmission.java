package dev.morula.server.windows.window;

import android.os.IBinder;
import android.view.Display;
import android.view.IWindow;
import android.view.WindowManager;
import android.view.WindowManagerGlobal;
import dev.morula.server.core.Caller;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Decides whether a window may be added, and where it belongs. */
record WindowAdmission(
    Windows windows,
    Map<IBinder, Integer> tokenTypes,
    IntPredicate isSystem,
    IntPredicate mayOverlay) {
  sealed interface Verdict {
    /** Refused, with one of {@code WindowManagerGlobal.ADD_*}. */
    record Refused(int code) implements Verdict {}

    record Admitted(@Nullable ActivityContainer container, @Nullable WindowState parent)
        implements Verdict {}
  }

  Verdict judge(
      IWindow client, WindowManager.LayoutParams attributes, int displayId, Caller caller) {
    int type = attributes.type;
    // An activity's window is where its activity is, which may have left a display that has gone.
    if (windows.find(displayId) == null
        && !WindowTypes.isApplication(type)
        && !WindowTypes.isSubWindow(type)) {
      return new Verdict.Refused(WindowManagerGlobal.ADD_INVALID_DISPLAY);
    }
    if (windows.window(client.asBinder()) != null) {
      return new Verdict.Refused(WindowManagerGlobal.ADD_DUPLICATE_ADD);
    }
    if (WindowTypes.isSubWindow(type)) {
      WindowState parent = windows.window(attributes.token);
      return parent == null || parent.parent != null
          ? new Verdict.Refused(WindowManagerGlobal.ADD_BAD_SUBWINDOW_TOKEN)
          : new Verdict.Admitted(parent.container, parent);
    }
    if (WindowTypes.isApplication(type)) {
      ActivityContainer container = windows.activity(attributes.token);
      return container == null
          ? new Verdict.Refused(WindowManagerGlobal.ADD_BAD_APP_TOKEN)
          : new Verdict.Admitted(container, null);
    }
    if (!WindowTypes.isKnownSystem(type)) {
      return new Verdict.Refused(WindowManagerGlobal.ADD_INVALID_TYPE);
    }
    int tokenType =
        type == WindowManager.LayoutParams.TYPE_INPUT_METHOD_DIALOG
            ? WindowManager.LayoutParams.TYPE_INPUT_METHOD
            : type;
    if (isSystem.test(caller.uid())
        || Objects.equals(tokenTypes.get(attributes.token), tokenType)) {
      return new Verdict.Admitted(null, null);
    }
    if (type == WindowManager.LayoutParams.TYPE_PRESENTATION
        || type == WindowManager.LayoutParams.TYPE_PRIVATE_PRESENTATION) {
      return displayId == Display.DEFAULT_DISPLAY
          ? new Verdict.Refused(WindowManagerGlobal.ADD_INVALID_DISPLAY)
          : new Verdict.Admitted(null, null);
    }
    if (type == WindowManager.LayoutParams.TYPE_TOAST
        || type == WindowManager.LayoutParams.TYPE_INPUT_METHOD
        || type == WindowManager.LayoutParams.TYPE_ACCESSIBILITY_OVERLAY) {
      return new Verdict.Refused(WindowManagerGlobal.ADD_BAD_APP_TOKEN);
    }
    return type == WindowManager.LayoutParams.TYPE_APPLICATION_OVERLAY
            && mayOverlay.test(caller.uid())
        ? new Verdict.Admitted(null, null)
        : new Verdict.Refused(WindowManagerGlobal.ADD_PERMISSION_DENIED);
  }
}

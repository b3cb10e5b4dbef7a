package dev.morula.server.windows.window;

import android.view.Surface;
import android.view.View;
import dev.morula.server.core.Dump;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.display.Displays;
import dev.morula.server.windows.display.LogicalDisplay;
import dev.morula.server.windows.keyguard.Cover;
import dev.morula.server.windows.keyguard.Keyguard;
import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** {@code dumpsys window}, with the lines that test tools read. */
record WindowDump(Loop loop, Displays displays, Windows windows, Keyguard keyguard)
    implements Dump {
  @Override
  public void dump(PrintWriter out, List<String> args) {
    out.print(
        loop.call(
            () ->
                (args.isEmpty() || args.contains("policy") ? policy() : "")
                    + (args.contains("windows") || args.contains("policy")
                        ? ""
                        : describeDisplays())
                    + (args.contains("displays") || args.contains("policy")
                        ? ""
                        : describeWindows())));
  }

  private String policy() {
    boolean awake = keyguard.cover() != Cover.SLEEP;
    return """
      WINDOW MANAGER POLICY STATE (dumpsys window policy)
          mAwake=%b mScreenOnEarly=%b mScreenOnFully=%b
          mDreamingLockscreen=%b isKeyguardShowing=%b
          KeyguardServiceDelegate
            showing=%b
            occluded=%b
            secure=%b
            screenState=%s
            KeyguardStateMonitor
              mIsShowing=%b

      """
        .formatted(
            awake,
            awake,
            awake,
            keyguard.isLocked(),
            keyguard.isInFront(),
            keyguard.isLocked(),
            keyguard.isLocked() && keyguard.isOccluded(),
            keyguard.isSecure(),
            awake ? "SCREEN_STATE_ON" : "SCREEN_STATE_OFF",
            keyguard.isLocked());
  }

  private String describeDisplays() {
    return windows.displays().stream()
        .map(this::describe)
        .collect(
            Collectors.joining(
                "", "WINDOW MANAGER DISPLAY CONTENTS (dumpsys window displays)\n", ""));
  }

  private String describe(DisplayContent content) {
    LogicalDisplay display = displays.get(content.id);
    ActivityContainer focused = content.stack.focusedActivity();
    return """
          Display: mDisplayId=%d
            init=%s %ddpi base=%s %ddpi cur=%dx%d
          mCurrentFocus=%s
          mFocusedApp=%s
          DisplayRotation
            mRotation=%d mCurrentRotation=%s

        """
        .formatted(
            display.id(),
            display.panel().size(),
            display.panel().density(),
            display.naturalSize(),
            display.density(),
            display.bounds().width(),
            display.bounds().height(),
            content.focus(),
            focused == null ? null : focused.activity.name(),
            display.rotation(),
            Surface.rotationToString(display.rotation()));
  }

  private String describeWindows() {
    List<WindowState> shown =
        windows.displays().stream()
            .flatMap(display -> display.onScreen().reversed().stream())
            .toList();
    Set<WindowState> topToBottom = new LinkedHashSet<>(shown);
    topToBottom.addAll(windows.all());
    var text = new StringBuilder("WINDOW MANAGER WINDOWS (dumpsys window windows)\n");
    int number = 0;
    for (WindowState window : topToBottom) {
      boolean onScreen = shown.contains(window);
      text.append(
          """
            Window #%d %s:
              mDisplayId=%d mSession=Session{%d} mOwnerUid=%d package=%s
              mAttrs=%s
              Requested w=%d h=%d
              mViewVisibility=0x%x
              mHasSurface=%b
              Frames: parent=%s display=%s frame=%s
              isOnScreen=%b
              isVisible=%b
          """
              .formatted(
                  number++,
                  window,
                  window.displayId(),
                  window.owner.pid(),
                  window.owner.uid(),
                  window.attributes.packageName,
                  window.attributes.toString("    "),
                  window.requestedWidth,
                  window.requestedHeight,
                  window.wantsToShow ? View.VISIBLE : View.GONE,
                  window.hasSurface(),
                  window.frames.parentFrame.toShortString(),
                  window.frames.displayFrame.toShortString(),
                  window.frames.frame.toShortString(),
                  onScreen,
                  onScreen));
    }
    return text.toString();
  }
}

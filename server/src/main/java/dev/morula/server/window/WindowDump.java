package dev.morula.server.window;

import android.view.Surface;
import dev.morula.server.core.Dump;
import dev.morula.server.core.Loop;
import dev.morula.server.display.Displays;
import dev.morula.server.display.LogicalDisplay;
import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** {@code dumpsys window}, with the lines that test tools read. */
record WindowDump(Loop loop, Displays displays, DisplayContent content) implements Dump {
  @Override
  public void dump(PrintWriter out, List<String> args) {
    out.print(
        loop.call(
            () ->
                (args.contains("windows") ? "" : display())
                    + (args.contains("displays") ? "" : windows())));
  }

  private String display() {
    LogicalDisplay display = displays.main();
    ActivityContainer focused = content.stack.focusedActivity();
    return """
        WINDOW MANAGER DISPLAY CONTENTS (dumpsys window displays)
          Display: mDisplayId=%d
            init=%s %ddpi base=%s %ddpi cur=%dx%d
          mCurrentFocus=%s
          mFocusedApp=%s
          DisplayRotation
            mRotation=%d mCurrentRotation=%s

        """
        .formatted(
            display.id(),
            LogicalDisplay.PHYSICAL.naturalSize(),
            LogicalDisplay.PHYSICAL.density(),
            display.naturalSize(),
            display.density(),
            display.bounds().width(),
            display.bounds().height(),
            content.focus(),
            focused == null ? null : focused.activity.name(),
            display.rotation(),
            Surface.rotationToString(display.rotation()));
  }

  private String windows() {
    List<WindowState> shown = content.stack.shownWindows();
    Set<WindowState> topToBottom = new LinkedHashSet<>(shown.reversed());
    topToBottom.addAll(content.stack.allWindows());
    var text = new StringBuilder("WINDOW MANAGER WINDOWS (dumpsys window windows)\n");
    int number = 0;
    for (WindowState window : topToBottom) {
      boolean onScreen = shown.contains(window) && window.isOnScreen();
      text.append(
          """
            Window #%d %s:
              mDisplayId=0 mSession=Session{%d} mOwnerUid=%d package=%s
              mAttrs=%s
              Requested w=%d h=%d
              mHasSurface=%b
              Frames: parent=%s display=%s frame=%s
              isOnScreen=%b
              isVisible=%b
          """
              .formatted(
                  number++,
                  window,
                  window.owner.pid(),
                  window.owner.uid(),
                  window.attributes.packageName,
                  window.attributes.toString("    "),
                  window.requestedWidth,
                  window.requestedHeight,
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

package test.trouble;

import android.app.UiAutomation;
import android.os.HandlerThread;
import android.os.Looper;
import android.os.SystemClock;
import android.view.KeyEvent;
import android.view.accessibility.AccessibilityNodeInfo;

/**
 * A program for app_process that drives the device with no instrumentation, as agents' tools do.
 */
public final class Driver {
  private Driver() {}

  /** It ends without disconnecting, as one that is killed does. */
  @SuppressWarnings("deprecation")
  public static void main(String[] arguments) throws ReflectiveOperationException {
    Looper.prepareMainLooper();
    var thread = new HandlerThread("automation");
    thread.start();
    UiAutomation automation =
        UiAutomation.class
            .getConstructor(Looper.class, Class.forName("android.app.IUiAutomationConnection"))
            .newInstance(
                thread.getLooper(),
                Class.forName("android.app.UiAutomationConnection").getConstructor().newInstance());
    UiAutomation.class.getMethod("connect").invoke(automation);
    AccessibilityNodeInfo root;
    while ((root = automation.getRootInActiveWindow()) == null) {
      SystemClock.sleep(20);
    }
    System.out.println(root.getPackageName() + " " + automation.takeScreenshot().getWidth());
    for (int action : new int[] {KeyEvent.ACTION_DOWN, KeyEvent.ACTION_UP}) {
      automation.injectInputEvent(new KeyEvent(action, KeyEvent.KEYCODE_HOME), true);
    }
  }
}

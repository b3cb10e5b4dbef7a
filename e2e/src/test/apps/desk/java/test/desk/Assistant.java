package test.desk;

import android.accessibilityservice.AccessibilityService;
import android.util.Log;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityNodeInfo;

/** An accessibility service that opens the About page whenever Settings shows its list. */
public class Assistant extends AccessibilityService {
  @Override
  protected void onServiceConnected() {
    Log.i("Desk", "assistant connected");
  }

  @Override
  public void onAccessibilityEvent(AccessibilityEvent event) {
    AccessibilityNodeInfo root = getRootInActiveWindow();
    if (root != null) {
      for (AccessibilityNodeInfo title : root.findAccessibilityNodeInfosByText("About device")) {
        title.getParent().performAction(AccessibilityNodeInfo.ACTION_CLICK);
      }
    }
  }

  @Override
  public void onInterrupt() {}
}

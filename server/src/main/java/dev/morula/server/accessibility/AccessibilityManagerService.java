package dev.morula.server.accessibility;

import android.accessibilityservice.AccessibilityServiceInfo;
import android.content.Context;
import android.content.pm.ParceledListSlice;
import android.view.accessibility.IAccessibilityManager;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import java.util.List;

public final class AccessibilityManagerService extends SystemService {
  public AccessibilityManagerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(Context.ACCESSIBILITY_SERVICE, new AccessibilityManagerFacade());
  }

  @Facade
  @Ignores(
      reason =
          "Zero means that accessibility is off and asks for nothing, so no client is ever told",
      methods = {
        "addClient",
        "removeClient",
        "getRecommendedTimeoutMillis",
        "getFocusStrokeWidth",
        "getFocusColor",
        "isAudioDescriptionByDefaultEnabled",
        "sendAccessibilityEvent"
      })
  private static final class AccessibilityManagerFacade extends IAccessibilityManager.Default {
    @Override
    public ParceledListSlice<AccessibilityServiceInfo> getInstalledAccessibilityServiceList(
        int userId) {
      return ParceledListSlice.emptyList();
    }

    @Override
    public List<AccessibilityServiceInfo> getEnabledAccessibilityServiceList(
        int feedbackType, int userId) {
      return List.of();
    }
  }
}

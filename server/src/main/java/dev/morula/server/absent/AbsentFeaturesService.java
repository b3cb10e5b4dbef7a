package dev.morula.server.absent;

import android.content.ComponentName;
import android.content.Context;
import android.content.pm.ParceledListSlice;
import android.hardware.biometrics.BiometricManager;
import android.hardware.biometrics.IAuthService;
import android.os.IDeviceIdentifiersPolicyService;
import com.android.internal.appwidget.IAppWidgetService;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Caller;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import org.jspecify.annotations.Nullable;

/** Publishes {@code appwidget}, {@code auth} and {@code device_identifiers}. */
public final class AbsentFeaturesService extends SystemService {
  public AbsentFeaturesService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(Context.APPWIDGET_SERVICE, new WidgetFacade());
    publishBinderService(Context.AUTH_SERVICE, new AuthFacade());

    publishBinderService(Context.DEVICE_IDENTIFIERS_SERVICE, new IdentifiersFacade());
  }

  @Facade
  @Ignores(
      reason = "The launcher hosts no widgets, so there is none to update or pin",
      methods = {
        "updateAppWidgetIds",
        "partiallyUpdateAppWidgetIds",
        "updateAppWidgetProvider",
        "notifyAppWidgetViewDataChanged",
        "notifyProviderInheritance",
        "getAppWidgetInfo",
        "isRequestPinAppWidgetSupported",
        "requestPinAppWidget",
        "setWidgetPreview",
        "getWidgetPreview",
        "removeWidgetPreview"
      })
  @SuppressWarnings("rawtypes")
  static final class WidgetFacade extends IAppWidgetService.Default {
    @Override
    public int[] getAppWidgetIds(ComponentName provider) {
      return new int[0];
    }

    @Override
    public int getMaxBitmapMemory() {
      return Integer.MAX_VALUE;
    }

    @Override
    public ParceledListSlice getInstalledProvidersForProfile(
        int categories, int userId, @Nullable String packageName) {
      return ParceledListSlice.emptyList();
    }
  }

  @Facade
  @Ignores(reason = "There is no sensor to enrol with", methods = "hasEnrolledBiometrics")
  static final class AuthFacade extends IAuthService.Default {
    @Override
    public int canAuthenticate(String packageName, int userId, int authenticators) {
      return BiometricManager.BIOMETRIC_ERROR_NO_HARDWARE;
    }
  }

  @Facade
  static final class IdentifiersFacade extends IDeviceIdentifiersPolicyService.Default {
    @Override
    public String getSerialForPackage(@Nullable String packageName, @Nullable String tag) {
      throw new SecurityException(
          "getSerial: The uid "
              + Caller.current().uid()
              + " does not meet the requirements to access device identifiers.");
    }
  }
}

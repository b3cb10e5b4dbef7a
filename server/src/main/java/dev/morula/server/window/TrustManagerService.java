package dev.morula.server.window;

import android.app.trust.ITrustManager;
import android.content.Context;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;

/** Whether the device is locked, which {@code KeyguardManager} cannot be had without. */
public final class TrustManagerService extends SystemService {
  public TrustManagerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(Context.TRUST_SERVICE, new TrustManagerFacade());
  }

  @Facade
  @Ignores(
      reason = "The device has no keyguard",
      methods = {"isDeviceLocked", "isDeviceSecure"})
  private static final class TrustManagerFacade extends ITrustManager.Default {}
}

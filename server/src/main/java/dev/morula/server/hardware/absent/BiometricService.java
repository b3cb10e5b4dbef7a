package dev.morula.server.hardware.absent;

import android.content.Context;
import android.hardware.biometrics.BiometricAuthenticator;
import android.hardware.biometrics.BiometricManager;
import android.hardware.biometrics.BiometricPrompt;
import android.hardware.biometrics.IAuthService;
import android.hardware.biometrics.IBiometricServiceReceiver;
import android.hardware.biometrics.PromptInfo;
import android.hardware.fingerprint.FingerprintAuthenticateOptions;
import android.hardware.fingerprint.FingerprintManager;
import android.hardware.fingerprint.IFingerprintService;
import android.hardware.fingerprint.IFingerprintServiceReceiver;
import android.os.IBinder;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.OnDemandBinder;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.windows.keyguard.LockSettings;

/** Biometrics on a device with no sensor. */
public final class BiometricService extends SystemService {
  private final LockSettings lockSettings;

  public BiometricService(SystemContext system) {
    super(system);
    lockSettings = getLocalService(LockSettings.class);
  }

  @Override
  public void onStart() {
    OnDemandBinder.publish(
        Context.AUTH_SERVICE, IAuthService.class, () -> new AuthFacade(lockSettings));
    OnDemandBinder.publish(
        Context.FINGERPRINT_SERVICE, IFingerprintService.class, () -> new FingerprintFacade());
  }

  @Facade
  @Ignores(
      reason = "There is no sensor to enrol with",
      methods = {"hasEnrolledBiometrics", "getButtonLabel", "getPromptMessage", "getSettingName"})
  @Ignores(
      reason = "A prompt has ended before it can be cancelled",
      methods = "cancelAuthentication")
  static final class AuthFacade extends IAuthService.Default {

    private final LockSettings lock;

    AuthFacade(LockSettings lock) {
      this.lock = lock;
    }

    @Override
    public int canAuthenticate(String packageName, int userId, int authenticators) {
      if (!takesPin(authenticators)) {
        return BiometricManager.BIOMETRIC_ERROR_NO_HARDWARE;
      }
      return lock.isSecure()
          ? BiometricManager.BIOMETRIC_SUCCESS
          : BiometricManager.BIOMETRIC_ERROR_NONE_ENROLLED;
    }

    @Override
    public long authenticate(
        IBinder token,
        long session,
        int userId,
        IBiometricServiceReceiver receiver,
        String packageName,
        PromptInfo prompt) {
      boolean takesPin = takesPin(prompt.getAuthenticators()) || prompt.isDeviceCredentialAllowed();
      if (takesPin && lock.isSecure()) {
        throw Unsupported.of("a BiometricPrompt that asks for the PIN");
      }
      int error =
          takesPin
              ? BiometricPrompt.BIOMETRIC_ERROR_NO_DEVICE_CREDENTIAL
              : BiometricPrompt.BIOMETRIC_ERROR_HW_NOT_PRESENT;
      Callbacks.tell(receiver, app -> app.onError(BiometricAuthenticator.TYPE_NONE, error, 0));
      return 0;
    }

    @Override
    public long getLastAuthenticationTime(int userId, int authenticators) {
      return BiometricManager.BIOMETRIC_NO_AUTHENTICATION;
    }

    private static boolean takesPin(int authenticators) {
      return (authenticators & BiometricManager.Authenticators.DEVICE_CREDENTIAL) != 0;
    }
  }

  @Facade
  @Ignores(
      reason = "There is no sensor",
      methods = {
        "isHardwareDetectedDeprecated",
        "hasEnrolledFingerprintsDeprecated",
        "cancelAuthentication",
        "addAuthenticatorsRegisteredCallback"
      })
  static final class FingerprintFacade extends IFingerprintService.Default {
    @Override
    public long authenticate(
        IBinder token,
        long operation,
        IFingerprintServiceReceiver receiver,
        FingerprintAuthenticateOptions options) {
      Callbacks.tell(
          receiver, app -> app.onError(FingerprintManager.FINGERPRINT_ERROR_HW_NOT_PRESENT, 0));
      return 0;
    }
  }
}

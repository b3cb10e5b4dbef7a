package dev.morula.server.windows.keyguard;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.Manifest;
import android.app.trust.ITrustManager;
import android.content.Context;
import android.content.Intent;
import android.os.UserHandle;
import com.android.internal.widget.ICheckCredentialProgressCallback;
import com.android.internal.widget.ILockSettings;
import com.android.internal.widget.LockPatternUtils;
import com.android.internal.widget.LockscreenCredential;
import com.android.internal.widget.VerifyCredentialResponse;
import dev.morula.runtime.link.Facade;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.core.Caller;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.hardware.power.Wakefulness;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.user.UserController;
import dev.morula.server.windows.statusbar.StatusBar;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Publishes {@code lock_settings} and {@code trust}. It starts after power and the status bar. */
public final class LockSettingsService extends SystemService {
  private final LockSettings settings;
  private final Keyguard keyguard;
  private final UserController users;
  private final Broadcasts broadcasts;
  private final PackageRegistry registry;

  public LockSettingsService(SystemContext system) {
    super(system);
    registry = getLocalService(PackageRegistry.class);
    broadcasts = getLocalService(Broadcasts.class);
    users = getLocalService(UserController.class);
    settings =
        new LockSettings(
            new StateFile(system.folder(), "locksettings"), system.loop(), this::unlockUser);
    keyguard =
        new Keyguard(
            system.loop(),
            settings,
            getLocalService(Wakefulness.class),
            getLocalService(StatusBar.class),
            this::userPresent);
  }

  @Override
  public void onStart() {
    publishLocalService(LockSettings.class, settings);
    publishLocalService(Keyguard.class, keyguard);
    publishBinderService("lock_settings", new LockSettingsFacade());
    publishBinderService(Context.TRUST_SERVICE, new TrustManagerFacade());
    publishShellCommand("lock_settings", new LockSettingsCommand(settings));
    publishDump(
        "lock_settings",
        (out, args) ->
            out.printf(
                "Current lock settings service state:%n  CredentialType: %s%n  lockscreen.disabled=%b%n",
                settings.isSecure() ? "PIN" : "NONE", settings.isDisabled()));
  }

  @Override
  public void onBootPhase(int phase) {
    if (phase == PHASE_LOCK_SETTINGS_READY) {
      system
          .loop()
          .run(
              () ->
                  users.setLockPolicy(
                      user -> user == UserHandle.USER_SYSTEM && settings.isSecure()));
    }
  }

  private void unlockUser() {
    system.loop().run(() -> users.unlock(UserHandle.USER_SYSTEM));
  }

  private void userPresent() {
    var intent =
        new Intent(Intent.ACTION_USER_PRESENT).addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY);
    broadcasts.send(Broadcast.fromSystem(intent));
  }

  @Facade
  private final class LockSettingsFacade extends ILockSettings.Default {
    @Override
    public boolean hasSecureLockScreen() {
      return true;
    }

    @Override
    public int getCredentialType(int userId) {
      return settings.isSecure()
          ? LockPatternUtils.CREDENTIAL_TYPE_PIN
          : LockPatternUtils.CREDENTIAL_TYPE_NONE;
    }

    @Override
    public VerifyCredentialResponse checkCredential(
        LockscreenCredential credential,
        int userId,
        @Nullable ICheckCredentialProgressCallback progress) {
      registry
          .snapshot()
          .permissions()
          .enforce(
              Manifest.permission.ACCESS_KEYGUARD_SECURE_STORAGE,
              Caller.current(),
              "checkCredential");
      return switch (settings.verify(new String(credential.getCredential(), UTF_8))) {
        case LockSettings.Verdict.Right _ -> VerifyCredentialResponse.OK;
        case LockSettings.Verdict.Wrong _ -> VerifyCredentialResponse.ERROR;
        case LockSettings.Verdict.Throttled(Duration remaining) ->
            VerifyCredentialResponse.fromTimeout((int) remaining.toMillis());
      };
    }
  }

  @Facade
  private final class TrustManagerFacade extends ITrustManager.Default {
    @Override
    public boolean isDeviceLocked(int userId, int deviceId) {
      return settings.isSecure() && system.loop().call(keyguard::isLocked);
    }

    @Override
    public boolean isDeviceSecure(int userId, int deviceId) {
      return settings.isSecure();
    }
  }
}

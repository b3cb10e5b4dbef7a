package dev.morula.server.devicepolicy;

import android.app.admin.DevicePolicyManager;
import android.app.admin.IDevicePolicyManager;
import android.content.Context;
import android.content.IRestrictionsManager;
import android.os.Bundle;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;

/** Publishes {@code device_policy} and {@code restrictions}. */
public final class DevicePolicyService extends SystemService {
  public DevicePolicyService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(Context.DEVICE_POLICY_SERVICE, new PolicyFacade());
    publishBinderService(Context.RESTRICTIONS_SERVICE, new RestrictionsFacade());
    publishDump(
        "device_policy",
        (out, _) ->
            out.println("Current Device Policy Manager state:\n  Enabled Device Admins: none"));
  }

  @Facade
  @Ignores(
      reason = "There is no admin and no owner",
      methods = {
        "isAdminActive",
        "getActiveAdmins",
        "isRemovingAdmin",
        "hasDeviceOwner",
        "getDeviceOwnerComponent",
        "getDeviceOwnerComponentOnUser",
        "getProfileOwnerAsUser",
        "isOrganizationOwnedDeviceWithManagedProfile",
        "isProvisioningAllowed",
        "getString",
        "getDrawable"
      })
  @Ignores(
      reason = "No policy is set, which zero and false stand for",
      methods = {
        "getCameraDisabled",
        "getScreenCaptureDisabled",
        "getKeyguardDisabledFeatures",
        "isLockTaskPermitted",
        "getStorageEncryption",
        "getMaximumTimeToLock",
        "getMaximumFailedPasswordsForWipe",
        "getPasswordQuality",
        "getPasswordMinimumLength",
        "getPasswordMinimumUpperCase",
        "getPasswordMinimumLowerCase",
        "getPasswordMinimumLetters",
        "getPasswordMinimumNumeric",
        "getPasswordMinimumSymbols",
        "getPasswordMinimumNonLetter",
        "getPasswordHistoryLength",
        "getPasswordExpirationTimeout",
        "getPasswordExpiration"
      })
  static final class PolicyFacade extends IDevicePolicyManager.Default {
    @Override
    public int getStorageEncryptionStatus(String packageName, int userId) {
      return DevicePolicyManager.ENCRYPTION_STATUS_UNSUPPORTED;
    }

    @Override
    public boolean isActivePasswordSufficient(String packageName, int userId, boolean parent) {
      return true;
    }
  }

  @Facade
  @Ignores(
      reason = "There is no admin to provide restrictions",
      methods = "hasRestrictionsProvider")
  static final class RestrictionsFacade extends IRestrictionsManager.Default {
    @Override
    public Bundle getApplicationRestrictions(String packageName) {
      return new Bundle();
    }
  }
}

package dev.morula.server.services.devicepolicy;

import android.app.admin.DeviceAdminInfo;
import android.app.admin.DevicePolicyManager;
import android.app.admin.IDevicePolicyManager;
import android.content.ComponentName;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.server.core.Loop;
import dev.morula.server.hardware.power.Wakefulness;
import dev.morula.server.windows.keyguard.Keyguard;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code device_policy} service of a device that may have admins, but has no owner. */
@Facade
@Ignores(
    reason = "There is no owner",
    methods = {
      "isRemovingAdmin",
      "hasDeviceOwner",
      "getDeviceOwnerComponent",
      "getDeviceOwnerComponentOnUser",
      "getProfileOwnerAsUser",
      "isOrganizationOwnedDeviceWithManagedProfile",
      "isProvisioningAllowed",
      "getString",
      "getDrawable",
      "getProfileOwnerOrDeviceOwnerSupervisionComponent",
      "getDeviceOwnerLockScreenInfo",
      "getDeviceOwnerOrganizationName",
      "getOrganizationNameForUser",
      "isDeviceFinanced",
      "isCallingUserAffiliated",
      "isLogoutEnabled",
      "isCallerApplicationRestrictionsManagingPackage",
      "canAdminGrantSensorsPermissions",
      "createAdminSupportIntent"
    })
@Ignores(
    reason = "No policy is set, which zero, false and null stand for",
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
      "getPasswordExpiration",
      "getRequiredPasswordComplexity",
      "getSystemUpdatePolicy",
      "getWifiSsidPolicy",
      "getMinimumRequiredWifiSecurityLevel",
      "getAutoTimeRequired",
      "isUninstallBlocked",
      "isCommonCriteriaModeEnabled",
      "getNearbyNotificationStreamingPolicy",
      "getNearbyAppStreamingPolicy",
      "getRequiredStrongAuthTimeout",
      "getTrustAgentConfiguration",
      "canUsbDataSignalingBeDisabled",
      "getPermissionPolicy",
      "getAppFunctionsPolicy",
      "getCredentialManagerPolicy"
    })
@Empty(
    reason = "Nothing is delegated or disabled",
    methods = {"getDelegatedScopes", "getAccountTypesWithManagementDisabledAsUser"})
@Refuses(
    reason = "Calling identity is not authorized: the caller is no device owner or profile owner",
    methods = {
      "getFactoryResetProtectionPolicy",
      "getTransferOwnershipBundle",
      "createAndManageUser",
      "getOrganizationName",
      "getStartUserSessionMessage",
      "getEndUserSessionMessage",
      "getManagedProfileMaximumTimeOff",
      "getCertInstallerPackage",
      "getAlwaysOnVpnPackage",
      "getApplicationRestrictionsManagingPackage",
      "getWifiMacAddress",
      "getGlobalPrivateDnsHost",
      "getEnrollmentSpecificId",
      "retrieveSecurityLogs",
      "retrievePreRebootSecurityLogs",
      "startUserInBackground",
      "stopUser",
      "logoutUser",
      "enableSystemAppWithIntent",
      "getLockTaskFeatures",
      "getAutoTimePolicy",
      "getAutoTimeZonePolicy",
      "getPermissionGrantState",
      "getOrganizationColor",
      "addOverrideApn",
      "setGlobalPrivateDns",
      "getGlobalPrivateDnsMode",
      "getPersonalAppsSuspendedReasons",
      "getMtePolicy",
      "getContentProtectionPolicy",
      "setPasswordQuality",
      "setPasswordMinimumLength",
      "setPasswordMinimumUpperCase",
      "setPasswordMinimumLowerCase",
      "setPasswordMinimumLetters",
      "setPasswordMinimumNumeric",
      "setPasswordMinimumSymbols",
      "setPasswordMinimumNonLetter",
      "setPasswordHistoryLength",
      "setPasswordExpirationTimeout",
      "setRequiredPasswordComplexity",
      "setRequiredStrongAuthTimeout",
      "setFactoryResetProtectionPolicy",
      "setRecommendedGlobalProxy",
      "setCameraDisabled",
      "setScreenCaptureDisabled",
      "setNearbyNotificationStreamingPolicy",
      "setNearbyAppStreamingPolicy",
      "setKeyguardDisabledFeatures",
      "clearDeviceOwner",
      "setProfileEnabled",
      "setProfileName",
      "clearProfileOwner",
      "setDeviceOwnerLockScreenInfo",
      "uninstallCaCerts",
      "enforceCanManageCaCerts",
      "setDelegatedScopes",
      "setCertInstallerPackage",
      "addPersistentPreferredActivity",
      "clearPackagePersistentPreferredActivities",
      "setDefaultSmsApplication",
      "setDefaultDialerApplication",
      "setApplicationRestrictions",
      "setRestrictionsProvider",
      "setUserRestriction",
      "setUserRestrictionGlobally",
      "addCrossProfileIntentFilter",
      "clearCrossProfileIntentFilters",
      "enableSystemApp",
      "setAccountManagementDisabled",
      "setPreferentialNetworkServiceConfigs",
      "setLockTaskPackages",
      "setLockTaskFeatures",
      "setGlobalSetting",
      "setSystemSetting",
      "setSecureSetting",
      "setConfiguredNetworksLockdownState",
      "setLocationEnabled",
      "setMasterVolumeMuted",
      "setUninstallBlocked",
      "setCrossProfileCallerIdDisabled",
      "setCrossProfileContactsSearchDisabled",
      "startManagedQuickContact",
      "setManagedProfileCallerIdAccessPolicy",
      "setCredentialManagerPolicy",
      "setManagedProfileContactsAccessPolicy",
      "setBluetoothContactSharingDisabled",
      "setTrustAgentConfiguration",
      "setAutoTimeRequired",
      "setAutoTimeEnabled",
      "setAutoTimePolicy",
      "setAutoTimeZoneEnabled",
      "setAutoTimeZonePolicy",
      "setUserIcon",
      "setSystemUpdatePolicy",
      "setPermissionPolicy",
      "setPermissionGrantState",
      "setKeepUninstalledPackages",
      "reboot",
      "setOrganizationColor",
      "setOrganizationName",
      "setAffiliationIds",
      "setSecurityLoggingEnabled",
      "setBackupServiceEnabled",
      "setNetworkLoggingEnabled",
      "clearApplicationUserData",
      "setLogoutEnabled",
      "transferOwnership",
      "setStartUserSessionMessage",
      "setEndUserSessionMessage",
      "setOverrideApnsEnabled",
      "installUpdateFromFile",
      "setCrossProfileCalendarPackages",
      "setCrossProfilePackages",
      "setUserControlDisabledPackages",
      "setCommonCriteriaModeEnabled",
      "setPersonalAppsSuspended",
      "setManagedProfileMaximumTimeOff",
      "acknowledgeDeviceCompliant",
      "setOrganizationIdForUser",
      "setUsbDataSignalingEnabled",
      "setMinimumRequiredWifiSecurityLevel",
      "setWifiSsidPolicy",
      "setMtePolicy",
      "setManagedSubscriptionsPolicy",
      "setContentProtectionPolicy",
      "setAppFunctionsPolicy",
      "getDelegatePackages",
      "getAlwaysOnVpnLockdownAllowlist",
      "getPermittedAccessibilityServices",
      "getPermittedInputMethods",
      "getPermittedCrossProfileNotificationListeners",
      "getSecondaryUsers",
      "getPreferentialNetworkServiceConfigs",
      "getCrossProfileWidgetProviders",
      "getKeepUninstalledPackages",
      "getAffiliationIds",
      "retrieveNetworkLogs",
      "getBindDeviceAdminTargetUsers",
      "setMeteredDataDisabledPackages",
      "getMeteredDataDisabledPackages",
      "getOverrideApns",
      "getCrossProfileCalendarPackages",
      "getCrossProfilePackages",
      "getUserControlDisabledPackages",
      "listForegroundAffiliatedUsers",
      "getApplicationRestrictions",
      "getUserRestrictions",
      "getUserRestrictionsGlobally",
      "getSubscriptionIds",
      "setPackagesSuspended",
      "getLockTaskPackages",
      "getPendingSystemUpdate",
      "getManagedSubscriptionsPolicy",
      "getKeyPairGrants",
      "getManagedProfileCallerIdAccessPolicy",
      "getManagedProfileContactsAccessPolicy",
      "isActivePasswordSufficientForDeviceRequirement",
      "isUsingUnifiedPassword",
      "resetPassword",
      "requestBugreport",
      "isPackageSuspended",
      "installCaCert",
      "installKeyPair",
      "removeKeyPair",
      "hasKeyPair",
      "generateKeyPair",
      "setKeyPairCertificate",
      "setAlwaysOnVpnPackage",
      "isAlwaysOnVpnLockdownEnabled",
      "setApplicationRestrictionsManagingPackage",
      "setPermittedAccessibilityServices",
      "setPermittedInputMethods",
      "setPermittedCrossProfileNotificationListeners",
      "setApplicationHidden",
      "isApplicationHidden",
      "removeUser",
      "switchUser",
      "installExistingPackage",
      "hasLockdownAdminConfiguredNetworks",
      "setTime",
      "setTimeZone",
      "isMasterVolumeMuted",
      "getCrossProfileCallerIdDisabled",
      "getCrossProfileContactsSearchDisabled",
      "getBluetoothContactSharingDisabled",
      "addCrossProfileWidgetProvider",
      "removeCrossProfileWidgetProvider",
      "getAutoTimeEnabled",
      "getAutoTimeZoneEnabled",
      "setKeyguardDisabled",
      "setStatusBarDisabled",
      "isStatusBarDisabled",
      "isManagedProfile",
      "isSecurityLoggingEnabled",
      "isBackupServiceEnabled",
      "isNetworkLoggingEnabled",
      "bindDeviceAdminServiceAsUser",
      "isEphemeralUser",
      "setResetPasswordToken",
      "clearResetPasswordToken",
      "isResetPasswordTokenActive",
      "resetPasswordWithToken",
      "updateOverrideApn",
      "removeOverrideApn",
      "isOverrideApnEnabled",
      "startViewCalendarEventInManagedProfile",
      "setKeyGrantForApp",
      "setKeyGrantToWifiAuth",
      "isKeyPairGrantedToWifiAuth",
      "isComplianceAcknowledgementRequired"
    })
final class DevicePolicyFacade extends IDevicePolicyManager.Default {

  private final DeviceAdmins admins;
  private final Loop loop;
  private final Keyguard keyguard;
  private final Wakefulness screen;

  DevicePolicyFacade(DeviceAdmins admins, Loop loop, Keyguard keyguard, Wakefulness screen) {
    this.admins = admins;
    this.loop = loop;
    this.keyguard = keyguard;
    this.screen = screen;
  }

  @Override
  public void setActiveAdmin(
      ComponentName admin, boolean refreshing, int userId, @Nullable String provisioning) {
    admins.activate(admin);
  }

  @Override
  public void removeActiveAdmin(ComponentName admin, int userId) {
    admins.remove(admin);
  }

  @Override
  public boolean isAdminActive(ComponentName admin, int userId) {
    return admins.active().contains(admin);
  }

  @Override
  public @Nullable List<ComponentName> getActiveAdmins(int userId) {
    return admins.active().isEmpty() ? null : admins.active();
  }

  @Override
  public boolean hasGrantedPolicy(ComponentName admin, int policy, int userId) {
    if (!isAdminActive(admin, userId)) {
      throw new SecurityException("No active admin " + admin);
    }
    return admins.describe(admin).usesPolicy(policy);
  }

  @Override
  public void lockNow(int flags, String caller, boolean parent) {
    admins.enforcePolicy(DeviceAdminInfo.USES_POLICY_FORCE_LOCK);
    loop.run(() -> screen.setAwake(false));
  }

  @Override
  public int getPasswordComplexity(boolean parent) {
    return keyguard.isSecure()
        ? DevicePolicyManager.PASSWORD_COMPLEXITY_LOW
        : DevicePolicyManager.PASSWORD_COMPLEXITY_NONE;
  }

  @Override
  public int getStorageEncryptionStatus(String packageName, int userId) {
    return DevicePolicyManager.ENCRYPTION_STATUS_UNSUPPORTED;
  }

  @Override
  public int setStorageEncryption(ComponentName admin, boolean encrypt) {
    return DevicePolicyManager.ENCRYPTION_STATUS_UNSUPPORTED;
  }

  @Override
  public boolean isActivePasswordSufficient(String packageName, int userId, boolean parent) {
    return true;
  }

  @Override
  public boolean isSafeOperation(int reason) {
    return true;
  }

  @Override
  public boolean isUsbDataSignalingEnabled(String packageName) {
    return true;
  }
}

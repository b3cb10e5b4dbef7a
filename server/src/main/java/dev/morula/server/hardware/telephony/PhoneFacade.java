package dev.morula.server.hardware.telephony;

import android.Manifest;
import android.os.Build;
import android.os.Bundle;
import android.os.ResultReceiver;
import android.telecom.PhoneAccountHandle;
import android.telephony.ICellInfoCallback;
import android.telephony.ServiceState;
import android.telephony.SubscriptionManager;
import android.telephony.TelephonyManager;
import android.telephony.UssdResponse;
import com.android.internal.telephony.IIntegerConsumer;
import com.android.internal.telephony.ITelephony;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.server.core.Callbacks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code phone} service of a device with no modem. */
@Facade
@Ignores(
    reason = "There is no modem, which zero, false and null stand for",
    methods = {
      "getSignalStrength",
      "getVisualVoicemailPackageName",
      "getLine1NumberForDisplay",
      "getTypeAllocationCodeForSlot",
      "getManufacturerCodeForSlot",
      "getDeviceSoftwareVersionForSlot",
      "getSubscriptionCarrierName",
      "getSubscriptionSpecificCarrierName",
      "getMmsUserAgent",
      "getMmsUAProfUrl",
      "getVoicemailRingtoneUri",
      "getCallStateForSubscription",
      "getDataActivityForSubId",
      "getDataStateForSubId",
      "getActivePhoneTypeForSlot",
      "getCarrierPrivilegeStatus",
      "getCarrierPrivilegeStatusForUid",
      "getRadioAccessFamily",
      "getNetworkSelectionMode",
      "getPhoneAccountHandleForSubscriptionId",
      "getCellLocation",
      "getForbiddenPlmns",
      "isConcurrentVoiceAndDataAllowed",
      "hasIccCardUsingSlotIndex",
      "isDataEnabled",
      "isDataEnabledForReason",
      "isUserDataEnabled",
      "isManualNetworkSelectionAllowed",
      "canChangeDtmfToneLength",
      "isWorldPhone",
      "isRttSupported",
      "isHearingAidCompatibilitySupported",
      "isVoicemailVibrationEnabled",
      "isDataRoamingEnabled",
      "doesSwitchMultiSimConfigTriggerReboot",
      "isModemEnabledForSlot",
      "isRadioInterfaceCapabilitySupported",
      "isPremiumCapabilityAvailableForPurchase",
      "isEmergencyNumber",
      "updateServiceLocationWithPackageName",
      "getCurrentPackageName"
    })
@Empty(
    reason = "No network is in reach",
    methods = {
      "getEmergencyNumberList",
      "getNeighboringCellInfo",
      "getAllCellInfo",
      "getUiccCardsInfo",
      "getEquivalentHomePlmns"
    })
@Refuses(
    reason = "This needs android.permission.MODIFY_PHONE_STATE or carrier privileges",
    unless = Manifest.permission.MODIFY_PHONE_STATE,
    methods = {
      "iccExchangeSimIO",
      "iccOpenLogicalChannel",
      "iccCloseLogicalChannel",
      "iccTransmitApduLogicalChannel",
      "iccTransmitApduBasicChannel",
      "sendEnvelopeWithStatus",
      "getAllowedNetworkTypesForReason",
      "setAllowedNetworkTypesForReason",
      "getManualNetworkSelectionPlmn",
      "getCallComposerStatus",
      "setCallComposerStatus",
      "uploadCallComposerPicture",
      "requestNetworkScan",
      "stopNetworkScan",
      "setForbiddenPlmns",
      "setNetworkSelectionModeAutomatic",
      "setNetworkSelectionModeManual",
      "setDataEnabledForReason",
      "setVoicemailRingtoneUri",
      "setVoicemailVibrationEnabled",
      "setVoiceMailNumber",
      "enableVisualVoicemailSmsFilter",
      "disableVisualVoicemailSmsFilter",
      "sendVisualVoicemailSmsForSubscriber",
      "sendDialerSpecialCode",
      "switchMultiSimConfig",
      "setSignalStrengthUpdateRequest",
      "clearSignalStrengthUpdateRequest",
      "getSlicingConfig",
      "purchasePremiumCapability",
      "getCarrierRestrictionStatus",
      "rebootModem",
      "setLine1NumberForDisplayForSubscriber",
      "setOperatorBrandOverride",
      "getPrimaryImei"
    })
@Refuses(
    reason = "IMS not available on device.",
    with = UnsupportedOperationException.class,
    methods = {
      "enableIms",
      "disableIms",
      "getVoWiFiModeSetting",
      "getImsProvisioningInt",
      "registerImsRegistrationCallback",
      "unregisterImsRegistrationCallback",
      "getImsMmTelRegistrationState",
      "getImsMmTelRegistrationTransportType",
      "registerMmTelCapabilityCallback",
      "unregisterMmTelCapabilityCallback",
      "registerFeatureProvisioningChangedCallback",
      "unregisterFeatureProvisioningChangedCallback",
      "setImsProvisioningStatusForCapability",
      "setRcsProvisioningStatusForCapability",
      "registerImsStateCallback",
      "unregisterImsStateCallback",
      "isAdvancedCallingSettingEnabled",
      "isVtSettingEnabled",
      "isVoWiFiSettingEnabled",
      "isCrossSimCallingEnabledByUser",
      "isVoWiFiRoamingSettingEnabled",
      "isTtyOverVolteEnabled",
      "getImsProvisioningStatusForCapability",
      "getRcsProvisioningStatusForCapability",
      "isProvisioningRequiredForCapability",
      "isRcsProvisioningRequiredForCapability"
    })
final class PhoneFacade extends ITelephony.Default {
  private final PhoneAccess access;

  PhoneFacade(PhoneAccess access) {
    this.access = access;
  }

  @Override
  public @Nullable String getDeviceIdWithFeature(String caller, @Nullable String tag) {
    return access.identifier(caller, "getDeviceIdWithFeature");
  }

  @Override
  public @Nullable String getImeiForSlot(int slot, String caller, @Nullable String tag) {
    return access.identifier(caller, "getImeiForSlot");
  }

  @Override
  public @Nullable String getMeidForSlot(int slot, String caller, @Nullable String tag) {
    return access.identifier(caller, "getMeidForSlot");
  }

  @Override
  public int getNetworkTypeForSubscriber(int subscription, String caller, @Nullable String tag) {
    access.enforceStateSince(Build.VERSION_CODES.R, caller, "getNetworkTypeForSubscriber");
    return TelephonyManager.NETWORK_TYPE_UNKNOWN;
  }

  @Override
  public int getDataNetworkTypeForSubscriber(
      int subscription, String caller, @Nullable String tag) {
    access.enforceStateSince(Build.VERSION_CODES.R, caller, "getDataNetworkTypeForSubscriber");
    return TelephonyManager.NETWORK_TYPE_UNKNOWN;
  }

  @Override
  public int getVoiceNetworkTypeForSubscriber(
      int subscription, String caller, @Nullable String tag) {
    access.enforceStateSince(Build.VERSION_CODES.R, caller, "getVoiceNetworkTypeForSubscriber");
    return TelephonyManager.NETWORK_TYPE_UNKNOWN;
  }

  @Override
  public String getNetworkCountryIsoForPhone(int phone) {
    return "";
  }

  @Override
  public int getSimStateForSlotIndex(int slot) {
    return TelephonyManager.SIM_STATE_ABSENT;
  }

  @Override
  public int getSubscriptionCarrierId(int subscription) {
    return TelephonyManager.UNKNOWN_CARRIER_ID;
  }

  @Override
  public int getSubscriptionSpecificCarrierId(int subscription) {
    return TelephonyManager.UNKNOWN_CARRIER_ID;
  }

  @Override
  public int getCarrierIdFromMccMnc(int slot, String mccMnc, boolean ofSubscription) {
    return TelephonyManager.UNKNOWN_CARRIER_ID;
  }

  @Override
  public int getCardIdForDefaultEuicc(int subscription, String caller) {
    return TelephonyManager.UNSUPPORTED_CARD_ID;
  }

  @Override
  public int getSubIdForPhoneAccountHandle(
      PhoneAccountHandle account, String caller, @Nullable String tag) {
    return SubscriptionManager.INVALID_SUBSCRIPTION_ID;
  }

  @Override
  public int isMultiSimSupported(String caller, @Nullable String tag) {
    return TelephonyManager.MULTISIM_NOT_SUPPORTED_BY_HARDWARE;
  }

  @Override
  public ServiceState getServiceStateForSlot(
      int slot, boolean noFine, boolean noCoarse, String caller, @Nullable String tag) {
    return TelephonyRegistryService.outOfService();
  }

  @Override
  public void requestCellInfoUpdate(
      int subscription, ICellInfoCallback callback, String caller, @Nullable String tag) {
    access.enforce(Manifest.permission.ACCESS_FINE_LOCATION, "requestCellInfoUpdate");
    Callbacks.tell(callback, app -> app.onCellInfo(List.of()));
  }

  @Override
  public void handleUssdRequest(int subscription, String request, ResultReceiver receiver) {
    access.enforce(Manifest.permission.CALL_PHONE, "handleUssdRequest");
    var result = new Bundle();
    result.putParcelable(TelephonyManager.USSD_RESPONSE, new UssdResponse(request, null));
    receiver.send(TelephonyManager.USSD_ERROR_SERVICE_UNAVAIL, result);
  }

  @Override
  public void enqueueSmsPickResult(String caller, @Nullable String tag, IIntegerConsumer result) {
    Callbacks.tell(result, app -> app.accept(SubscriptionManager.INVALID_SUBSCRIPTION_ID));
  }
}

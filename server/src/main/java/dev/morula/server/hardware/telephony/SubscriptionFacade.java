package dev.morula.server.hardware.telephony;

import android.Manifest;
import android.telephony.SubscriptionInfo;
import android.telephony.SubscriptionManager;
import com.android.internal.telephony.ISub;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code isub} service: no subscription. */
@Facade
@Ignores(
    reason = "There is no SIM card",
    methods = {
      "getActiveSubscriptionInfo",
      "getActiveSubscriptionInfoForSimSlotIndex",
      "getActiveSubInfoCount",
      "getActiveSubInfoCountMax",
      "getSubscriptionProperty",
      "isActiveSubId"
    })
@Empty(
    reason = "There is no SIM card",
    methods = {
      "getAllSubInfoList",
      "getAvailableSubscriptionInfoList",
      "getAccessibleSubscriptionInfoList",
      "getOpportunisticSubscriptions",
      "getSubscriptionsInGroup"
    })
@Refuses(
    reason = "This needs android.permission.MODIFY_PHONE_STATE or carrier privileges",
    unless = Manifest.permission.MODIFY_PHONE_STATE,
    methods = {
      "setOpportunistic",
      "createSubscriptionGroup",
      "removeSubscriptionsFromGroup",
      "addSubscriptionsIntoGroup",
      "setDeviceToDeviceStatusSharing",
      "setDeviceToDeviceStatusSharingContacts",
      "setPhoneNumber"
    })
final class SubscriptionFacade extends ISub.Default {
  private final PhoneAccess access;

  SubscriptionFacade(PhoneAccess access) {
    this.access = access;
  }

  @Override
  public List<SubscriptionInfo> getActiveSubscriptionInfoList(
      String caller, @Nullable String tag, boolean allProfiles) {
    access.enforce(Manifest.permission.READ_PHONE_STATE, "getActiveSubscriptionInfoList");
    return List.of();
  }

  @Override
  public String getPhoneNumber(int subscription, int source, String caller, @Nullable String tag) {
    return getPhoneNumberFromFirstAvailableSource(subscription, caller, tag);
  }

  @Override
  public String getPhoneNumberFromFirstAvailableSource(
      int subscription, String caller, @Nullable String tag) {
    access.enforceNumber("getPhoneNumber");
    return "";
  }

  @Override
  public int getSlotIndex(int subscription) {
    return SubscriptionManager.INVALID_SIM_SLOT_INDEX;
  }

  @Override
  public int getPhoneId(int subscription) {
    return SubscriptionManager.INVALID_PHONE_INDEX;
  }

  @Override
  public int getSubId(int slot) {
    return SubscriptionManager.INVALID_SUBSCRIPTION_ID;
  }

  @Override
  public int getDefaultSubIdAsUser(int userId) {
    return SubscriptionManager.INVALID_SUBSCRIPTION_ID;
  }

  @Override
  public int getDefaultVoiceSubIdAsUser(int userId) {
    return SubscriptionManager.INVALID_SUBSCRIPTION_ID;
  }

  @Override
  public int getDefaultSmsSubIdAsUser(int userId) {
    return SubscriptionManager.INVALID_SUBSCRIPTION_ID;
  }

  @Override
  public int getDefaultDataSubId() {
    return SubscriptionManager.INVALID_SUBSCRIPTION_ID;
  }

  @Override
  public int getActiveDataSubscriptionId() {
    return SubscriptionManager.INVALID_SUBSCRIPTION_ID;
  }

  @Override
  public int getPreferredDataSubscriptionId() {
    return SubscriptionManager.INVALID_SUBSCRIPTION_ID;
  }
}

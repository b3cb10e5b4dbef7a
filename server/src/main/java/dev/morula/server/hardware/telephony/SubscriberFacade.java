package dev.morula.server.hardware.telephony;

import android.Manifest;
import com.android.internal.telephony.IPhoneSubInfo;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import org.jspecify.annotations.Nullable;

/** The {@code iphonesubinfo} service: no subscriber. */
@Facade
@Ignores(
    reason = "There is no SIM card",
    methods = {
      "getGroupIdLevel1ForSubscriber",
      "getVoiceMailNumberForSubscriber",
      "getVoiceMailAlphaTagForSubscriber"
    })
@Refuses(
    reason = "This needs android.permission.READ_PRIVILEGED_PHONE_STATE",
    unless = Manifest.permission.READ_PRIVILEGED_PHONE_STATE,
    methods = "getIccSimChallengeResponse")
final class SubscriberFacade extends IPhoneSubInfo.Default {
  private final PhoneAccess access;

  SubscriberFacade(PhoneAccess access) {
    this.access = access;
  }

  @Override
  public @Nullable String getNaiForSubscriber(int slot, String caller, @Nullable String tag) {
    return access.identifier(caller, "getNaiForSubscriber");
  }

  @Override
  public @Nullable String getDeviceIdForPhone(int slot, String caller, @Nullable String tag) {
    return access.identifier(caller, "getDeviceIdForPhone");
  }

  @Override
  public @Nullable String getSubscriberIdForSubscriber(
      int slot, String caller, @Nullable String tag) {
    return access.identifier(caller, "getSubscriberIdForSubscriber");
  }

  @Override
  public @Nullable String getIccSerialNumberForSubscriber(
      int slot, String caller, @Nullable String tag) {
    return access.identifier(caller, "getIccSerialNumberForSubscriber");
  }

  @Override
  public @Nullable String getLine1NumberForSubscriber(
      int subscription, String caller, @Nullable String tag) {
    access.enforceNumber("getLine1Number");
    return null;
  }
}

package dev.morula.server.hardware.telephony;

import android.Manifest;
import android.app.PendingIntent;
import android.content.Intent;
import android.telephony.SmsManager;
import android.telephony.SubscriptionManager;
import com.android.internal.telephony.ISms;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.server.core.Callbacks;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code isms} service: a message is not sent, for want of a network. */
@Facade
@Ignores(
    reason = "There is no SIM card",
    methods = {
      "isImsSmsSupportedForSubscriber",
      "isSmsSimPickActivityNeeded",
      "getImsSmsFormatForSubscriber",
      "getSmscAddressFromIccEfForSubscriber",
      "getSmsCapacityOnIccForSubscriber"
    })
@Empty(reason = "There is no carrier", methods = "getCarrierConfigValuesForSubscriber")
@Refuses(
    reason = "This needs android.permission.MODIFY_PHONE_STATE",
    unless = Manifest.permission.MODIFY_PHONE_STATE,
    methods = {"injectSmsPduForSubscriber", "setSmscAddressOnIccEfForSubscriber"})
final class SmsFacade extends ISms.Default {
  private final PhoneAccess access;

  SmsFacade(PhoneAccess access) {
    this.access = access;
  }

  @Override
  public void sendTextForSubscriber(
      int subscription,
      String caller,
      @Nullable String tag,
      String to,
      @Nullable String centre,
      String text,
      @Nullable PendingIntent sent,
      @Nullable PendingIntent delivered,
      boolean persist,
      long id) {
    fail(Stream.of(sent));
  }

  @Override
  public void sendDataForSubscriber(
      int subscription,
      String caller,
      @Nullable String tag,
      String to,
      @Nullable String centre,
      int port,
      byte[] data,
      @Nullable PendingIntent sent,
      @Nullable PendingIntent delivered) {
    fail(Stream.of(sent));
  }

  @Override
  public void sendMultipartTextForSubscriber(
      int subscription,
      String caller,
      @Nullable String tag,
      String to,
      @Nullable String centre,
      List<String> parts,
      @Nullable List<PendingIntent> sent,
      @Nullable List<PendingIntent> delivered,
      boolean persist,
      long id) {
    fail(sent == null ? Stream.of() : sent.stream());
  }

  @Override
  public int getPreferredSmsSubscription() {
    return SubscriptionManager.INVALID_SUBSCRIPTION_ID;
  }

  /** A token for a message that will never come. */
  @Override
  public String createAppSpecificSmsToken(int subscription, String caller, PendingIntent intent) {
    return UUID.randomUUID().toString().substring(0, 11);
  }

  @Override
  public String createAppSpecificSmsTokenWithPackageInfo(
      int subscription, String caller, @Nullable String prefixes, PendingIntent intent) {
    return createAppSpecificSmsToken(subscription, caller, intent);
  }

  private void fail(Stream<? extends @Nullable PendingIntent> sentIntents) {
    access.enforce(Manifest.permission.SEND_SMS, "Sending SMS message");
    sentIntents.forEach(
        sent -> Callbacks.send(sent, SmsManager.RESULT_ERROR_NO_SERVICE, new Intent()));
  }
}

package dev.morula.server.hardware.telephony;

import android.Manifest;
import android.telephony.SubscriptionManager;
import com.android.internal.telephony.IOns;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Refuses;
import org.jspecify.annotations.Nullable;

/** The {@code ions} service. With no SIM card, no app is a carrier's. */
@Facade
@Refuses(
    reason = "This needs android.permission.MODIFY_PHONE_STATE or carrier privileges",
    unless = Manifest.permission.MODIFY_PHONE_STATE,
    methods = {"setPreferredDataSubscriptionId", "updateAvailableNetworks"})
final class OpportunisticNetworkFacade extends IOns.Default {
  @Override
  public int getPreferredDataSubscriptionId(String caller, @Nullable String tag) {
    return SubscriptionManager.DEFAULT_SUBSCRIPTION_ID;
  }
}

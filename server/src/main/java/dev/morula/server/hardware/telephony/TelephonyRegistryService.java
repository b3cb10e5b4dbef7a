package dev.morula.server.hardware.telephony;

import android.Manifest;
import android.os.Build;
import android.os.RemoteException;
import android.telephony.ServiceState;
import android.telephony.TelephonyCallback;
import android.telephony.TelephonyManager;
import com.android.internal.telephony.IOnSubscriptionsChangedListener;
import com.android.internal.telephony.IPhoneStateListener;
import com.android.internal.telephony.ITelephonyRegistry;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Publishes {@code telephony.registry}. */
public final class TelephonyRegistryService extends SystemService {
  public TelephonyRegistryService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(
        "telephony.registry",
        new RegistryFacade(new PhoneAccess(getLocalService(PackageRegistry.class))));
    publishDump(
        "telephony.registry",
        (out, _) ->
            out.println("last known state:\n  mCallState=0\n  mServiceState=" + outOfService()));
  }

  static ServiceState outOfService() {
    var state = new ServiceState();
    state.setStateOutOfService();
    return state;
  }

  @Facade
  @Ignores(
      reason = "There is no SIM card whose state could change",
      methods = {
        "removeOnSubscriptionsChangedListener",
        "addCarrierConfigChangeListener",
        "removeCarrierConfigChangeListener"
      })
  @Ignores(
      reason = "No network and no satellite comes into reach",
      methods = {
        "addOnOpportunisticSubscriptionsChangedListener",
        "addSatelliteStateChangeListener",
        "removeSatelliteStateChangeListener"
      })
  @Refuses(
      reason = "This needs android.permission.MODIFY_PHONE_STATE",
      unless = Manifest.permission.MODIFY_PHONE_STATE,
      methods = {
        "notifySubscriptionInfoChanged",
        "notifyOpportunisticSubscriptionInfoChanged",
        "notifyCarrierNetworkChange",
        "notifyCarrierNetworkChangeWithSubId"
      })
  static final class RegistryFacade extends ITelephonyRegistry.Default {
    private static final Set<Integer> OF_PHONE_STATE =
        Set.of(
            TelephonyCallback.EVENT_CALL_STATE_CHANGED,
            TelephonyCallback.EVENT_LEGACY_CALL_STATE_CHANGED,
            TelephonyCallback.EVENT_ACTIVE_DATA_SUBSCRIPTION_ID_CHANGED,
            TelephonyCallback.EVENT_CELL_INFO_CHANGED);

    private final PhoneAccess access;

    RegistryFacade(PhoneAccess access) {
      this.access = access;
    }

    @Override
    public void addOnSubscriptionsChangedListener(
        String packageName, @Nullable String tag, IOnSubscriptionsChangedListener listener) {
      Callbacks.tell(listener, IOnSubscriptionsChangedListener::onSubscriptionsChanged);
    }

    @Override
    public void listenWithEventList(
        boolean noFine,
        boolean noCoarse,
        int subscription,
        String packageName,
        @Nullable String tag,
        IPhoneStateListener listener,
        int[] events,
        boolean notifyNow) {
      if (IntStream.of(events).anyMatch(OF_PHONE_STATE::contains)) {
        access.enforceStateSince(Build.VERSION_CODES.S, packageName, "listen");
      }
      for (int event : notifyNow ? events : new int[0]) {
        Callbacks.tell(listener, app -> tell(app, event));
      }
    }

    private static void tell(IPhoneStateListener app, int event) throws RemoteException {
      switch (event) {
        case TelephonyCallback.EVENT_SERVICE_STATE_CHANGED ->
            app.onServiceStateChanged(outOfService());
        case TelephonyCallback.EVENT_CALL_STATE_CHANGED ->
            app.onCallStateChanged(TelephonyManager.CALL_STATE_IDLE);
        case TelephonyCallback.EVENT_LEGACY_CALL_STATE_CHANGED ->
            app.onLegacyCallStateChanged(TelephonyManager.CALL_STATE_IDLE, "");
        case TelephonyCallback.EVENT_DATA_CONNECTION_STATE_CHANGED ->
            app.onDataConnectionStateChanged(
                TelephonyManager.DATA_DISCONNECTED, TelephonyManager.NETWORK_TYPE_UNKNOWN);
        default -> {}
      }
    }
  }
}

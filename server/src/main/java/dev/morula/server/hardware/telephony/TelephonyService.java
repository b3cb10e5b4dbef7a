package dev.morula.server.hardware.telephony;

import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.content.Context;
import android.os.Build;
import android.os.IDeviceIdentifiersPolicyService;
import android.os.PersistableBundle;
import android.telephony.CarrierConfigManager;
import com.android.internal.telecom.ITelecomService;
import com.android.internal.telephony.ICarrierConfigLoader;
import com.android.internal.telephony.IOns;
import com.android.internal.telephony.IPhoneSubInfo;
import com.android.internal.telephony.ISms;
import com.android.internal.telephony.ISub;
import com.android.internal.telephony.ITelephony;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Refuses;
import dev.morula.server.core.OnDemandBinder;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.PackageState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Publishes the services behind the telephony managers. */
public final class TelephonyService extends SystemService {
  public TelephonyService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    var access = new PhoneAccess(getLocalService(PackageRegistry.class));
    StateFile phoneAccounts =
        PackageState.open(
            system.folder(), getLocalService(PackageRegistry.class), "phone_accounts");
    OnDemandBinder.publish(
        Context.TELEPHONY_SERVICE, ITelephony.class, () -> new PhoneFacade(access));
    OnDemandBinder.publish("ions", IOns.class, OpportunisticNetworkFacade::new);
    OnDemandBinder.publish(
        Context.DEVICE_IDENTIFIERS_SERVICE,
        IDeviceIdentifiersPolicyService.class,
        () -> new SerialFacade(access));
    OnDemandBinder.publish("isub", ISub.class, () -> new SubscriptionFacade(access));
    OnDemandBinder.publish(
        "iphonesubinfo", IPhoneSubInfo.class, () -> new SubscriberFacade(access));
    OnDemandBinder.publish("isms", ISms.class, () -> new SmsFacade(access));
    OnDemandBinder.publish(
        Context.CARRIER_CONFIG_SERVICE,
        ICarrierConfigLoader.class,
        () -> new CarrierConfigFacade());
    OnDemandBinder.publish(
        Context.TELECOM_SERVICE,
        ITelecomService.class,
        () -> new TelecomFacade(system.context(), access, phoneAccounts));
  }

  @Facade
  @Refuses(
      reason = "This needs android.permission.MODIFY_PHONE_STATE",
      unless = Manifest.permission.MODIFY_PHONE_STATE,
      methods = "notifyConfigChangedForSubId")
  static final class CarrierConfigFacade extends ICarrierConfigLoader.Default {
    @Override
    public PersistableBundle getConfigForSubIdWithFeature(
        int subscription, String caller, @Nullable String tag) {
      return CarrierConfigManager.getDefaultConfig();
    }

    @Override
    public PersistableBundle getConfigSubsetForSubIdWithFeature(
        int subscription, String caller, @Nullable String tag, String[] keys) {
      PersistableBundle config = CarrierConfigManager.getDefaultConfig();
      config.keySet().retainAll(List.of(keys));
      return config;
    }
  }

  @Facade
  static final class SerialFacade extends IDeviceIdentifiersPolicyService.Default {
    private final PhoneAccess access;

    SerialFacade(PhoneAccess access) {
      this.access = access;
    }

    @Override
    public String getSerialForPackage(@Nullable String packageName, @Nullable String tag) {
      return requireNonNullElse(
          access.identifier(requireNonNullElse(packageName, ""), "getSerial"), Build.UNKNOWN);
    }
  }
}

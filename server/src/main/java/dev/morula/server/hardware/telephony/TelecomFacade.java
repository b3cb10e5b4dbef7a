package dev.morula.server.hardware.telephony;

import android.Manifest;
import android.app.role.RoleManager;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ParceledListSlice;
import android.net.Uri;
import android.os.Binder;
import android.os.Bundle;
import android.telecom.PhoneAccount;
import android.telecom.PhoneAccountHandle;
import android.telecom.TelecomManager;
import com.android.internal.telecom.ITelecomService;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Caller;
import dev.morula.server.core.ParcelText;
import dev.morula.server.core.StateFile;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code telecom} service: apps' phone accounts, and no call. */
@Facade
@Ignores(
    reason = "There is no SIM card",
    methods = {
      "getDefaultOutgoingPhoneAccount",
      "getUserSelectedOutgoingPhoneAccount",
      "getSimCallManager",
      "isVoiceMailNumber",
      "getVoiceMailNumber",
      "getLine1Number",
      "isTtySupported",
      "getCurrentTtyMode"
    })
@Ignores(
    reason = "No call is ever under way",
    methods = {
      "showInCallScreen",
      "silenceRinger",
      "isInCall",
      "isInManagedCall",
      "getCallStateUsingPackage",
      "hasManageOngoingCallsPermission",
      "endCall",
      "acceptRingingCall",
      "acceptRingingCallWithVideoState",
      "cancelMissedCallsNotification"
    })
@Empty(reason = "There is no SIM card", methods = "getCallCapablePhoneAccounts")
@Refuses(
    reason = "This needs android.permission.MODIFY_PHONE_STATE",
    unless = Manifest.permission.MODIFY_PHONE_STATE,
    methods = {"handlePinMmi", "handlePinMmiForPhoneAccount", "getAdnUriForPhoneAccount"})
final class TelecomFacade extends ITelecomService.Default {

  private static final String DIALER = "com.android.dialer";

  private final Context context;
  private final PhoneAccess access;
  private final StateFile accounts;

  TelecomFacade(Context context, PhoneAccess access, StateFile accounts) {
    this.context = context;
    this.access = access;
    this.accounts = accounts;
  }

  @Override
  public void registerPhoneAccount(PhoneAccount account, String caller) {
    if (account.isSelfManaged()) {
      access.enforce(Manifest.permission.MANAGE_OWN_CALLS, "registerPhoneAccount");
    }
    accounts.edit(all -> all.put(ownKey(account.getAccountHandle()), ParcelText.of(account)));
  }

  @Override
  public void unregisterPhoneAccount(PhoneAccountHandle handle, String caller) {
    accounts.edit(all -> all.remove(ownKey(handle)));
  }

  @Override
  public @Nullable PhoneAccount getPhoneAccount(PhoneAccountHandle handle, String caller) {
    return all().filter(it -> it.getAccountHandle().equals(handle)).findAny().orElse(null);
  }

  @Override
  public ParceledListSlice<PhoneAccount> getRegisteredPhoneAccounts(
      String caller, @Nullable String tag) {
    return new ParceledListSlice<>(all().filter(it -> isOf(it, caller)).toList());
  }

  @Override
  public ParceledListSlice<PhoneAccountHandle> getSelfManagedPhoneAccounts(
      String caller, @Nullable String tag) {
    access.enforce(Manifest.permission.READ_PHONE_STATE, "getSelfManagedPhoneAccounts");
    return selfManaged(all());
  }

  @Override
  public ParceledListSlice<PhoneAccountHandle> getOwnSelfManagedPhoneAccounts(
      String caller, @Nullable String tag) {
    return selfManaged(all().filter(it -> isOf(it, caller)));
  }

  @Override
  public boolean isIncomingCallPermitted(PhoneAccountHandle handle, String caller) {
    return getPhoneAccount(handle, caller) != null;
  }

  @Override
  public boolean isOutgoingCallPermitted(PhoneAccountHandle handle, String caller) {
    return isIncomingCallPermitted(handle, caller);
  }

  @Override
  public String getSystemDialerPackage(String caller) {
    return DIALER;
  }

  @Override
  public String getDefaultDialerPackage(String caller) {
    List<String> holders =
        Binder.withCleanCallingIdentity(
            () ->
                context
                    .getSystemService(RoleManager.class)
                    .getRoleHolders(RoleManager.ROLE_DIALER));
    return holders.isEmpty() ? DIALER : holders.getFirst();
  }

  @Override
  public Intent createManageBlockedNumbersIntent(String caller) {
    return new Intent(Intent.ACTION_DIAL).setPackage(DIALER);
  }

  @Override
  public void placeCall(Uri number, @Nullable Bundle extras, String caller, @Nullable String tag) {
    if (extras != null && extras.containsKey(TelecomManager.EXTRA_PHONE_ACCOUNT_HANDLE)) {
      throw Unsupported.of("a call through an app's ConnectionService");
    }
    access.enforce(Manifest.permission.CALL_PHONE, "placeCall");
    Intent call =
        new Intent(Intent.ACTION_CALL, number)
            .setPackage(DIALER)
            .addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
    Binder.withCleanCallingIdentity(() -> context.startActivity(call));
  }

  private Stream<PhoneAccount> all() {
    return accounts.values().values().stream()
        .map(text -> ParcelText.read(text, PhoneAccount.CREATOR));
  }

  private static boolean isOf(PhoneAccount account, String packageName) {
    return account.getAccountHandle().getComponentName().getPackageName().equals(packageName);
  }

  private static ParceledListSlice<PhoneAccountHandle> selfManaged(Stream<PhoneAccount> among) {
    return new ParceledListSlice<>(
        among.filter(PhoneAccount::isSelfManaged).map(PhoneAccount::getAccountHandle).toList());
  }

  private String ownKey(PhoneAccountHandle handle) {
    String packageName = handle.getComponentName().getPackageName();
    access.registry().snapshot().enforceOwner(Caller.current().uid(), packageName);
    return packageName + "/" + handle.getComponentName().getClassName() + "/" + handle.getId();
  }
}

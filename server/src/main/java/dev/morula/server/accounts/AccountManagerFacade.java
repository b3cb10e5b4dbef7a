package dev.morula.server.accounts;

import android.accounts.Account;
import android.accounts.AccountManager;
import android.accounts.AuthenticatorDescription;
import android.accounts.IAccountManager;
import android.accounts.IAccountManagerResponse;
import android.content.pm.PackageManager;
import android.os.Binder;
import android.os.Bundle;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code account} service. */
@Facade
@Ignores(
    reason = "Every app that listens hears of every change",
    methods = {"registerAccountListener", "unregisterAccountListener"})
@Ignores(reason = "Use is not recorded", methods = "onAccountAccessed")
final class AccountManagerFacade extends IAccountManager.Default {
  private final AccountStore store;
  private final Authenticators authenticators;

  AccountManagerFacade(AccountStore store, Authenticators authenticators) {
    this.store = store;
    this.authenticators = authenticators;
  }

  @Override
  public AuthenticatorDescription[] getAuthenticatorTypes(int userId) {
    return authenticators.all().stream()
        .map(Authenticators.Authenticator::description)
        .toArray(AuthenticatorDescription[]::new);
  }

  @Override
  public Account[] getAccountsAsUser(@Nullable String type, int userId, String packageName) {
    return store.all().stream()
        .filter(it -> (type == null || type.equals(it.type)) && manages(it.type))
        .toArray(Account[]::new);
  }

  @Override
  public Account[] getAccountsByTypeForPackage(
      @Nullable String type, String packageName, String caller) {
    return getAccountsAsUser(type, 0, caller);
  }

  @Override
  public boolean addAccountExplicitly(
      Account account, @Nullable String password, @Nullable Bundle data, String packageName) {
    Map<String, @Nullable String> values = new HashMap<>();
    values.put(AccountStore.PASSWORD, password);
    if (data != null) {
      data.keySet().forEach(key -> values.put(AccountStore.USER_DATA + key, data.getString(key)));
    }
    return store.add(own(account), values);
  }

  @Override
  public boolean removeAccountExplicitly(Account account) {
    return store.remove(own(account));
  }

  @Override
  public void removeAccountAsUser(
      IAccountManagerResponse client, Account account, boolean expectActivity, int userId) {
    authenticators.call(
        own(account).type,
        client,
        (it, response) -> it.getAccountRemovalAllowed(response, account),
        result -> {
          if (result.getBoolean(AccountManager.KEY_BOOLEAN_RESULT)) {
            store.remove(account);
          }
        });
  }

  @Override
  public void addAccount(
      IAccountManagerResponse client,
      String type,
      @Nullable String tokenType,
      String @Nullable [] features,
      boolean expectActivity,
      @Nullable Bundle options) {
    authenticators.call(
        type,
        client,
        (it, response) -> it.addAccount(response, type, tokenType, features, options),
        result -> result.remove(AccountManager.KEY_AUTHTOKEN));
  }

  @Override
  public @Nullable String getPassword(Account account) {
    return store.get(own(account), AccountStore.PASSWORD);
  }

  @Override
  public void setPassword(Account account, @Nullable String password) {
    store.set(own(account), AccountStore.PASSWORD, password);
    store.dropTokens(account, _ -> true);
  }

  @Override
  public void clearPassword(Account account) {
    setPassword(account, null);
  }

  @Override
  public @Nullable String getUserData(Account account, String key) {
    return store.get(own(account), AccountStore.USER_DATA + key);
  }

  @Override
  public void setUserData(Account account, String key, @Nullable String value) {
    store.set(own(account), AccountStore.USER_DATA + key, value);
  }

  @Override
  public @Nullable String peekAuthToken(Account account, String tokenType) {
    return store.get(own(account), AccountStore.TOKEN + tokenType);
  }

  @Override
  public void setAuthToken(Account account, String tokenType, @Nullable String token) {
    store.set(own(account), AccountStore.TOKEN + tokenType, token);
  }

  @Override
  public void invalidateAuthToken(String type, String token) {
    Stream.of(getAccountsAsUser(type, 0, ""))
        .forEach(account -> store.dropTokens(account, token::equals));
  }

  @Override
  public void getAuthToken(
      IAccountManagerResponse client,
      Account account,
      String tokenType,
      boolean notify,
      boolean expectActivity,
      @Nullable Bundle options) {
    String cached = peekAuthToken(account, tokenType);
    if (cached == null) {
      authenticators.call(
          account.type,
          client,
          (it, response) -> it.getAuthToken(response, account, tokenType, options),
          result ->
              store.set(
                  account,
                  AccountStore.TOKEN + tokenType,
                  result.getString(AccountManager.KEY_AUTHTOKEN)));
      return;
    }
    var result = new Bundle();
    result.putString(AccountManager.KEY_ACCOUNT_NAME, account.name);
    result.putString(AccountManager.KEY_ACCOUNT_TYPE, account.type);
    result.putString(AccountManager.KEY_AUTHTOKEN, cached);
    Callbacks.tell(client, it -> it.onResult(result));
  }

  private Account own(Account account) {
    if (!manages(account.type)) {
      throw new SecurityException(
          "uid " + Caller.current().uid() + " cannot manage accounts of type: " + account.type);
    }
    return account;
  }

  private boolean manages(String type) {
    Caller caller = Caller.current();
    PackageManager packages = authenticators.context().getPackageManager();
    return caller.isSystem()
        || authenticators
            .of(type)
            .filter(
                it ->
                    Binder.withCleanCallingIdentity(
                            () ->
                                packages.checkSignatures(
                                    it.service().applicationInfo.uid, caller.uid()))
                        == PackageManager.SIGNATURE_MATCH)
            .isPresent();
  }
}

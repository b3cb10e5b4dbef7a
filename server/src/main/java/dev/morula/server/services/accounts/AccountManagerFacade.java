package dev.morula.server.services.accounts;

import android.accounts.Account;
import android.accounts.AccountManager;
import android.accounts.AuthenticatorDescription;
import android.accounts.IAccountManager;
import android.accounts.IAccountManagerResponse;
import android.os.Binder;
import android.os.Bundle;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Part;
import dev.morula.server.core.Callbacks;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code account} service. It serves what is stored itself. */
@Facade
final class AccountManagerFacade extends IAccountManager.Default {
  @Part final AuthenticatorCalls authenticatorCalls;
  private final AccountStore store;
  private final Authenticators authenticators;
  private final Accounts accounts;

  AccountManagerFacade(AccountStore store, Authenticators authenticators, Accounts accounts) {
    this.store = store;
    this.authenticators = authenticators;
    this.accounts = accounts;
    authenticatorCalls = new AuthenticatorCalls(store, authenticators, accounts);
  }

  @Override
  public AuthenticatorDescription[] getAuthenticatorTypes(int userId) {
    return authenticators.all().stream()
        .map(Authenticators.Authenticator::description)
        .toArray(AuthenticatorDescription[]::new);
  }

  @Override
  public Account[] getAccountsAsUser(@Nullable String type, int userId, String packageName) {
    return accounts.visible(type, Binder.getCallingUid()).toArray(Account[]::new);
  }

  /**
   * The type's owner learns what the user could show to the app; others what they see themselves.
   */
  @Override
  public Account[] getAccountsByTypeForPackage(
      @Nullable String type, String packageName, String caller) {
    int uid = Binder.getCallingUid();
    return accounts.visible(type, uid).stream()
        .filter(
            it ->
                !accounts.manages(it.type, uid)
                    || accounts.visibility(it, packageName)
                        != AccountManager.VISIBILITY_NOT_VISIBLE)
        .toArray(Account[]::new);
  }

  @Override
  public boolean addAccountExplicitly(
      Account account, @Nullable String password, @Nullable Bundle data, String packageName) {
    return addAccountExplicitlyWithVisibility(account, password, data, null, packageName);
  }

  @Override
  @SuppressWarnings("rawtypes") // AIDL's
  public boolean addAccountExplicitlyWithVisibility(
      Account account,
      @Nullable String password,
      @Nullable Bundle data,
      @Nullable Map visibility,
      String packageName) {
    Map<String, @Nullable String> values = new HashMap<>();
    values.put(AccountStore.PASSWORD, password);
    if (data != null) {
      data.keySet().forEach(key -> values.put(AccountStore.USER_DATA + key, data.getString(key)));
    }
    if (visibility != null) {
      ((Map<?, ?>) visibility)
          .forEach(
              (name, level) -> values.put(AccountStore.VISIBILITY + name, textOf((Integer) level)));
    }
    return store.add(accounts.own(account), values);
  }

  private static @Nullable String textOf(@Nullable Integer visibility) {
    return visibility == null || visibility == AccountManager.VISIBILITY_UNDEFINED
        ? null
        : visibility.toString();
  }

  @Override
  public boolean removeAccountExplicitly(Account account) {
    return store.remove(accounts.own(account));
  }

  @Override
  public void renameAccount(IAccountManagerResponse client, Account account, String name) {
    var renamed = new Account(name, account.type);
    Bundle result =
        AuthenticatorCalls.naming(store.rename(accounts.own(account), renamed) ? renamed : null);
    Callbacks.tell(client, it -> it.onResult(result));
  }

  @Override
  public @Nullable String getPreviousName(Account account) {
    return store.get(account, AccountStore.PREVIOUS_NAME);
  }

  @Override
  public boolean accountAuthenticated(Account account) {
    return store.has(accounts.own(account));
  }

  @Override
  public boolean setAccountVisibility(Account account, String packageName, int visibility) {
    boolean known =
        store.has(accounts.own(account))
            && (isKindOfApp(packageName)
                || accounts.packages().applicationInfo(packageName, 0) != null);
    if (known) {
      store.set(account, AccountStore.VISIBILITY + packageName, textOf(visibility));
      store.listener().changed(account, false);
    }
    return known;
  }

  private static boolean isKindOfApp(String name) {
    return name.equals(AccountManager.PACKAGE_NAME_KEY_LEGACY_VISIBLE)
        || name.equals(AccountManager.PACKAGE_NAME_KEY_LEGACY_NOT_VISIBLE);
  }

  @Override
  public int getAccountVisibility(Account account, String packageName) {
    return isKindOfApp(packageName)
        ? accounts.stored(
            accounts.own(account),
            packageName,
            packageName.equals(AccountManager.PACKAGE_NAME_KEY_LEGACY_VISIBLE)
                ? AccountManager.VISIBILITY_USER_MANAGED_VISIBLE
                : AccountManager.VISIBILITY_USER_MANAGED_NOT_VISIBLE)
        : accounts.visibility(accounts.own(account), packageName);
  }

  @Override
  public Map<String, Integer> getPackagesAndVisibilityForAccount(Account account) {
    Map<String, Integer> levels = new HashMap<>();
    store
        .under(accounts.own(account), AccountStore.VISIBILITY)
        .forEach((name, level) -> levels.put(name, Integer.valueOf(level)));
    return levels;
  }

  @Override
  public Map<Account, Integer> getAccountsAndVisibilityForPackage(
      String packageName, @Nullable String type) {
    if (type != null) {
      accounts.enforceManages(type);
    }
    Map<Account, Integer> levels = new LinkedHashMap<>();
    for (Account account : store.all()) {
      if ((type == null || type.equals(account.type))
          && accounts.manages(account.type, Binder.getCallingUid())) {
        levels.put(account, accounts.visibility(account, packageName));
      }
    }
    return levels;
  }

  @Override
  public @Nullable String getPassword(Account account) {
    return store.get(accounts.own(account), AccountStore.PASSWORD);
  }

  @Override
  public void setPassword(Account account, @Nullable String password) {
    store.set(accounts.own(account), AccountStore.PASSWORD, password);
    store.dropTokens(account, _ -> true);
    store.listener().changed(account, false);
  }

  @Override
  public void clearPassword(Account account) {
    setPassword(account, null);
  }

  @Override
  public @Nullable String getUserData(Account account, String key) {
    return store.get(accounts.own(account), AccountStore.USER_DATA + key);
  }

  @Override
  public void setUserData(Account account, String key, @Nullable String value) {
    store.set(accounts.own(account), AccountStore.USER_DATA + key, value);
  }

  @Override
  public @Nullable String peekAuthToken(Account account, String tokenType) {
    return store.get(accounts.own(account), AccountStore.TOKEN + tokenType);
  }

  @Override
  public void setAuthToken(Account account, String tokenType, @Nullable String token) {
    store.set(accounts.own(account), AccountStore.TOKEN + tokenType, token);
  }

  @Override
  public void invalidateAuthToken(String type, String token) {
    store.all().stream()
        .filter(it -> it.type.equals(type))
        .forEach(account -> store.dropTokens(account, token::equals));
  }
}

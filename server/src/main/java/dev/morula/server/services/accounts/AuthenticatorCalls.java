package dev.morula.server.services.accounts;

import android.accounts.Account;
import android.accounts.AccountManager;
import android.accounts.IAccountManager;
import android.accounts.IAccountManagerResponse;
import android.os.Binder;
import android.os.Bundle;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Callbacks;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The calls of the {@code account} service that an authenticator answers. */
@Ignores(
    reason = "Every app that listens hears of every change",
    methods = {"registerAccountListener", "unregisterAccountListener"})
@Ignores(reason = "Use is not recorded", methods = "onAccountAccessed")
final class AuthenticatorCalls extends IAccountManager.Default {

  private final AccountStore store;
  private final Authenticators authenticators;
  private final Accounts accounts;

  AuthenticatorCalls(AccountStore store, Authenticators authenticators, Accounts accounts) {
    this.store = store;
    this.authenticators = authenticators;
    this.accounts = accounts;
  }

  static Bundle naming(@Nullable Account account) {
    var result = new Bundle();
    result.putString(AccountManager.KEY_ACCOUNT_NAME, account == null ? null : account.name);
    result.putString(AccountManager.KEY_ACCOUNT_TYPE, account == null ? null : account.type);
    return result;
  }

  /** The options, with who is asking, which the caller cannot forge. */
  private static Bundle signed(@Nullable Bundle options) {
    Bundle signed = options == null ? new Bundle() : options;
    signed.putInt(AccountManager.KEY_CALLER_UID, Binder.getCallingUid());
    signed.putInt(AccountManager.KEY_CALLER_PID, Binder.getCallingPid());
    return signed;
  }

  /** A call whose answer carries no secret to the client. */
  private void ask(String type, IAccountManagerResponse client, Authenticators.Request request) {
    authenticators.call(
        type, client, request, result -> result.remove(AccountManager.KEY_AUTHTOKEN));
  }

  @Override
  public void removeAccountAsUser(
      IAccountManagerResponse client, Account account, boolean expectActivity, int userId) {
    authenticators.call(
        accounts.own(account).type,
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
    Bundle signed = signed(options);
    ask(type, client, (it, response) -> it.addAccount(response, type, tokenType, features, signed));
  }

  @Override
  public void addAccountAsUser(
      IAccountManagerResponse client,
      String type,
      @Nullable String tokenType,
      String @Nullable [] features,
      boolean expectActivity,
      @Nullable Bundle options,
      int userId) {
    addAccount(client, type, tokenType, features, expectActivity, options);
  }

  @Override
  public void confirmCredentialsAsUser(
      IAccountManagerResponse client,
      Account account,
      @Nullable Bundle options,
      boolean expectActivity,
      int userId) {
    ask(account.type, client, (it, response) -> it.confirmCredentials(response, account, options));
  }

  @Override
  public void updateCredentials(
      IAccountManagerResponse client,
      Account account,
      @Nullable String tokenType,
      boolean expectActivity,
      @Nullable Bundle options) {
    ask(
        account.type,
        client,
        (it, response) -> it.updateCredentials(response, account, tokenType, options));
  }

  @Override
  public void editProperties(IAccountManagerResponse client, String type, boolean expectActivity) {
    accounts.enforceManages(type);
    ask(type, client, (it, response) -> it.editProperties(response, type));
  }

  @Override
  public void isCredentialsUpdateSuggested(
      IAccountManagerResponse client, Account account, String statusToken) {
    ask(
        account.type,
        client,
        (it, response) -> it.isCredentialsUpdateSuggested(response, account, statusToken));
  }

  @Override
  public void startAddAccountSession(
      IAccountManagerResponse client,
      String type,
      @Nullable String tokenType,
      String @Nullable [] features,
      boolean expectActivity,
      @Nullable Bundle options) {
    Bundle signed = signed(options);
    authenticators.call(
        type,
        client,
        (it, response) -> it.startAddAccountSession(response, type, tokenType, features, signed),
        AuthenticatorCalls::sealSession);
  }

  @Override
  public void startUpdateCredentialsSession(
      IAccountManagerResponse client,
      Account account,
      @Nullable String tokenType,
      boolean expectActivity,
      @Nullable Bundle options) {
    authenticators.call(
        account.type,
        client,
        (it, response) -> it.startUpdateCredentialsSession(response, account, tokenType, options),
        AuthenticatorCalls::sealSession);
  }

  /**
   * A session is opaque to the client. Only a set-up wizard could finish one, and there is none.
   */
  private static void sealSession(Bundle result) {
    result.remove(AccountManager.KEY_AUTHTOKEN);
    result.remove(AccountManager.KEY_PASSWORD);
    if (result.containsKey(AccountManager.KEY_ACCOUNT_SESSION_BUNDLE)) {
      result.putBundle(AccountManager.KEY_ACCOUNT_SESSION_BUNDLE, new Bundle());
    }
  }

  @Override
  public void hasFeatures(
      IAccountManagerResponse client,
      Account account,
      String[] features,
      int userId,
      String packageName) {
    if (!accounts.manages(account.type, Binder.getCallingUid())
        && !accounts.isVisible(account, Binder.getCallingUid())) {
      throw new SecurityException(
          "caller uid " + Binder.getCallingUid() + " cannot access " + account.type + " accounts");
    }
    ask(account.type, client, (it, response) -> it.hasFeatures(response, account, features));
  }

  @Override
  public void getAccountsByFeatures(
      IAccountManagerResponse client,
      String type,
      String @Nullable [] features,
      String packageName) {
    sift(
        client,
        accounts.visible(type, Binder.getCallingUid()),
        features,
        List.of(),
        found -> {
          var result = new Bundle();
          result.putParcelableArray(AccountManager.KEY_ACCOUNTS, found.toArray(Account[]::new));
          return result;
        });
  }

  /** Of several accounts Android lets the user choose. Here that is refused by name. */
  @Override
  public void getAccountByTypeAndFeatures(
      IAccountManagerResponse client,
      String type,
      String @Nullable [] features,
      String packageName) {
    List<Account> candidates = accounts.visible(type, Binder.getCallingUid());
    if (candidates.size() > 1) {
      throw Unsupported.of("AccountManager.getAuthTokenByFeatures with several accounts");
    }
    sift(
        client,
        candidates,
        features,
        List.of(),
        found -> naming(found.isEmpty() ? null : found.getFirst()));
  }

  /** Asks the authenticator about one candidate after another, and answers with those that fit. */
  private void sift(
      IAccountManagerResponse client,
      List<Account> candidates,
      String @Nullable [] features,
      List<Account> found,
      Function<List<Account>, Bundle> answer) {
    if (candidates.isEmpty() || features == null || features.length == 0) {
      Callbacks.tell(
          client, it -> it.onResult(answer.apply(candidates.isEmpty() ? found : candidates)));
      return;
    }
    Account first = candidates.getFirst();
    ask(
        first.type,
        new Relay(
            client,
            result ->
                sift(
                    client,
                    candidates.subList(1, candidates.size()),
                    features,
                    result.getBoolean(AccountManager.KEY_BOOLEAN_RESULT)
                        ? Stream.concat(found.stream(), Stream.of(first)).toList()
                        : found,
                    answer)),
        (it, response) -> it.hasFeatures(response, first, features));
  }

  @Override
  public void getAuthToken(
      IAccountManagerResponse client,
      Account account,
      String tokenType,
      boolean notify,
      boolean expectActivity,
      @Nullable Bundle options) {
    // An authenticator with custom tokens decides by itself who gets one, and for how long.
    boolean custom =
        authenticators.of(account.type).filter(it -> it.description().customTokens).isPresent();
    if (!custom && !accounts.manages(account.type, Binder.getCallingUid())) {
      throw Unsupported.of(
          "AccountManager.getAuthToken for an app without the authenticator's signature");
    }
    String cached = custom ? null : store.get(account, AccountStore.TOKEN + tokenType);
    if (cached != null) {
      Bundle result = naming(account);
      result.putString(AccountManager.KEY_AUTHTOKEN, cached);
      Callbacks.tell(client, it -> it.onResult(result));
      return;
    }
    Bundle signed = signed(options);
    authenticators.call(
        account.type,
        client,
        (it, response) -> it.getAuthToken(response, account, tokenType, signed),
        result -> {
          if (!custom) {
            store.set(
                account,
                AccountStore.TOKEN + tokenType,
                result.getString(AccountManager.KEY_AUTHTOKEN));
          }
        });
  }

  /** Takes an authenticator's answer for the system, and passes an error on to the client. */
  @Facade
  static final class Relay extends IAccountManagerResponse.Default {
    private final IAccountManagerResponse client;
    private final Consumer<Bundle> next;

    Relay(IAccountManagerResponse client, Consumer<Bundle> next) {
      this.client = client;
      this.next = next;
    }

    @Override
    public void onResult(Bundle result) {
      next.accept(result);
    }

    @Override
    public void onError(int code, @Nullable String message) {
      Callbacks.tell(client, it -> it.onError(code, message));
    }
  }
}

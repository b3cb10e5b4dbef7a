package dev.morula.server.services.accounts;

import android.accounts.Account;
import android.accounts.AccountManager;
import android.content.Context;
import android.content.Intent;
import android.os.UserHandle;
import dev.morula.server.apps.broadcast.Audience;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageChange;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.List;

/** Publishes the {@code account} service. */
public final class AccountManagerService extends SystemService {
  private final Broadcasts broadcasts;
  private final PackageRegistry registry;
  private final AccountStore store;
  private final Authenticators authenticators;
  private final Accounts accounts;

  public AccountManagerService(SystemContext system) {
    super(system);
    broadcasts = getLocalService(Broadcasts.class);
    registry = getLocalService(PackageRegistry.class);
    store =
        new AccountStore(
            new StateFile(system.folder(), "accounts"),
            (account, removed) -> system.loop().post(() -> announce(account, removed)));
    authenticators = new Authenticators(system.context(), system.loop(), registry);
    accounts = new Accounts(store, authenticators);
  }

  @Override
  public void onStart() {

    registry.addListener(
        change -> {
          if (change instanceof PackageChange.Removed) {
            store.all().stream()
                .filter(it -> authenticators.of(it.type).isEmpty())
                .forEach(store::remove);
            store.forget(change.packageName());
          }
        });

    publishLocalService(Accounts.class, accounts);
    publishBinderService(
        Context.ACCOUNT_SERVICE, new AccountManagerFacade(store, authenticators, accounts));
    publishDump(
        "account",
        (out, _) -> {
          out.println("Accounts: " + store.all().size());
          store
              .all()
              .forEach(it -> out.println("  Account {name=" + it.name + ", type=" + it.type + "}"));
        });
  }

  private void announce(Account account, boolean removed) {

    accounts.changed();
    broadcasts.send(
        Broadcast.fromSystem(
            new Intent(AccountManager.ACTION_VISIBLE_ACCOUNTS_CHANGED)
                .addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY)));
    broadcasts.send(
        Broadcast.fromSystem(
            new Intent(AccountManager.LOGIN_ACCOUNTS_CHANGED_ACTION)
                .addFlags(Intent.FLAG_RECEIVER_INCLUDE_BACKGROUND)));
    if (removed) {
      Intent gone =
          new Intent(AccountManager.ACTION_ACCOUNT_REMOVED)
              .addFlags(Intent.FLAG_RECEIVER_INCLUDE_BACKGROUND)
              .putExtras(AuthenticatorCalls.naming(account));
      broadcasts.send(
          Broadcast.fromSystem(gone)
              .to(
                  new Audience(
                      UserHandle.USER_ALL,
                      List.of(),
                      uid -> accounts.manages(account.type, uid),
                      null)));
    }
  }
}

package dev.morula.server.accounts;

import android.accounts.Account;
import android.accounts.AccountManager;
import android.content.Context;
import android.content.Intent;
import android.os.UserHandle;
import dev.morula.server.broadcast.Audience;
import dev.morula.server.broadcast.Broadcast;
import dev.morula.server.broadcast.Broadcasts;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.pm.PackageChange;
import dev.morula.server.pm.PackageRegistry;
import java.util.List;

/** Publishes the {@code account} service. */
public final class AccountManagerService extends SystemService {
  public AccountManagerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    PackageRegistry registry = getLocalService(PackageRegistry.class);
    var store =
        new AccountStore(
            new StateFile(system.folder(), "accounts"),
            (account, removed) -> system.loop().post(() -> announce(account, removed)));
    var authenticators = new Authenticators(system.context(), system.loop(), registry);
    registry.addListener(
        change -> {
          if (change instanceof PackageChange.Removed) {
            store.all().stream()
                .filter(it -> authenticators.of(it.type).isEmpty())
                .forEach(store::remove);
            store.forget(change.packageName());
          }
        });
    var accounts = new Accounts(store, authenticators);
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
    Accounts accounts = getLocalService(Accounts.class);
    Broadcasts broadcasts = getLocalService(Broadcasts.class);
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

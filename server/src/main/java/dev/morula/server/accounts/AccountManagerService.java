package dev.morula.server.accounts;

import android.accounts.AccountManager;
import android.content.Context;
import android.content.Intent;
import dev.morula.server.broadcast.Broadcast;
import dev.morula.server.broadcast.Broadcasts;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.pm.PackageChange;
import dev.morula.server.pm.PackageRegistry;

/** Publishes the {@code account} service. */
public final class AccountManagerService extends SystemService {
  public AccountManagerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    PackageRegistry registry = getLocalService(PackageRegistry.class);
    var changed =
        new Intent(AccountManager.ACTION_VISIBLE_ACCOUNTS_CHANGED)
            .addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY);
    var store =
        new AccountStore(
            new StateFile(system.folder(), "accounts"),
            () ->
                system
                    .loop()
                    .post(
                        () ->
                            getLocalService(Broadcasts.class)
                                .send(Broadcast.fromSystem(new Intent(changed)))));
    var authenticators = new Authenticators(system.context(), system.loop(), registry);
    registry.addListener(
        change -> {
          if (change instanceof PackageChange.Removed) {
            store.all().stream()
                .filter(it -> authenticators.of(it.type).isEmpty())
                .forEach(store::remove);
          }
        });
    publishBinderService(Context.ACCOUNT_SERVICE, new AccountManagerFacade(store, authenticators));
    publishDump(
        "account",
        (out, _) -> {
          out.println("Accounts: " + store.all().size());
          store
              .all()
              .forEach(it -> out.println("  Account {name=" + it.name + ", type=" + it.type + "}"));
        });
  }
}

package dev.morula.server.services.accounts;

import android.Manifest;
import android.accounts.Account;
import android.accounts.AccountManager;
import android.content.pm.ApplicationInfo;
import android.os.Binder;
import android.os.Build;
import android.os.UserHandle;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.packages.state.Permissions;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The accounts as other services see them, and who may see which. Thread-safe. */
public final class Accounts {
  private final AccountStore store;
  private final Authenticators authenticators;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  Accounts(AccountStore store, Authenticators authenticators) {
    this.store = store;
    this.authenticators = authenticators;
  }

  public List<Account> all() {
    return store.all();
  }

  /** It is called on the loop. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  void changed() {
    listeners.forEach(Runnable::run);
  }

  public boolean isVisible(Account account, int uid) {
    return UserHandle.isCore(uid)
        || packages().namesForUid(uid).stream()
            .anyMatch(name -> isVisible(visibility(account, name)));
  }

  static boolean isVisible(int visibility) {
    return visibility == AccountManager.VISIBILITY_VISIBLE
        || visibility == AccountManager.VISIBILITY_USER_MANAGED_VISIBLE;
  }

  /** What was set for the app, or else what holds for apps of its kind. */
  int visibility(Account account, String packageName) {
    ApplicationInfo app = packages().applicationInfo(packageName, 0);
    ApplicationInfo owner = ownerOf(account.type);
    if (app == null || owner == null || !store.has(account)) {
      return AccountManager.VISIBILITY_NOT_VISIBLE;
    } else if (UserHandle.isCore(app.uid) || app.uid == owner.uid) {
      return AccountManager.VISIBILITY_VISIBLE;
    }
    Permissions permissions = packages().permissions();
    boolean trusted =
        manages(account.type, app.uid)
            || permissions.isGranted(Manifest.permission.GET_ACCOUNTS_PRIVILEGED, app.uid)
            || (app.targetSdkVersion < Build.VERSION_CODES.O
                && permissions.isGranted(Manifest.permission.GET_ACCOUNTS, app.uid))
            || (permissions.isGranted(Manifest.permission.READ_CONTACTS, app.uid)
                && permissions.isGranted(Manifest.permission.WRITE_CONTACTS, owner.uid));
    return stored(
        account,
        packageName,
        trusted
            ? stored(
                account,
                AccountManager.PACKAGE_NAME_KEY_LEGACY_VISIBLE,
                AccountManager.VISIBILITY_USER_MANAGED_VISIBLE)
            : stored(
                account,
                AccountManager.PACKAGE_NAME_KEY_LEGACY_NOT_VISIBLE,
                AccountManager.VISIBILITY_USER_MANAGED_NOT_VISIBLE));
  }

  int stored(Account account, String packageName, int otherwise) {
    String value = store.get(account, AccountStore.VISIBILITY + packageName);
    return value == null ? otherwise : Integer.parseInt(value);
  }

  /** Whether the uid has the signature of the type's authenticator, or is the system's. */
  boolean manages(String type, int uid) {
    ApplicationInfo owner = ownerOf(type);
    return new Caller(0, uid).isSystem()
        || (owner != null && packages().haveOneSigner(owner.uid, UserHandle.getAppId(uid)));
  }

  private @Nullable ApplicationInfo ownerOf(String type) {
    return authenticators.of(type).map(it -> it.service().applicationInfo).orElse(null);
  }

  Packages packages() {
    return authenticators.registry().snapshot();
  }

  /** Throws unless the caller manages the account. */
  Account own(Account account) {
    enforceManages(account.type);
    return account;
  }

  void enforceManages(String type) {
    if (!manages(type, Binder.getCallingUid())) {
      throw new SecurityException(
          "uid " + Binder.getCallingUid() + " cannot manage accounts of type: " + type);
    }
  }

  List<Account> visible(@Nullable String type, int uid) {
    return store.all().stream()
        .filter(it -> (type == null || type.equals(it.type)) && isVisible(it, uid))
        .toList();
  }
}

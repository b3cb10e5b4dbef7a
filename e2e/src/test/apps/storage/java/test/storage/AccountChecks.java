package test.storage;

import android.accounts.Account;
import android.accounts.AccountManager;
import android.accounts.AccountsException;
import android.content.ContentResolver;
import android.content.Context;
import android.os.Bundle;
import android.provider.CalendarContract;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Accounts and their syncs. */
final class AccountChecks {
  static final String TYPE = "test.cloud";

  private AccountChecks() {}

  static boolean add(Context context, String name) {
    return AccountManager.get(context)
        .addAccountExplicitly(new Account(name, TYPE), "secret", null);
  }

  static boolean remove(Context context, String name) {
    return AccountManager.get(context).removeAccountExplicitly(new Account(name, TYPE));
  }

  static String rename(Context context, String name) throws AccountsException, IOException {
    AccountManager accounts = AccountManager.get(context);
    Account renamed =
        accounts.renameAccount(new Account(name, TYPE), "new-" + name, null, null).getResult();
    return renamed.name
        + " "
        + accounts.getPreviousName(renamed)
        + " "
        + accounts.getPassword(renamed);
  }

  static List<String> featuring(Context context, String feature)
      throws AccountsException, IOException {
    return Stream.of(
            AccountManager.get(context)
                .getAccountsByTypeAndFeatures(TYPE, new String[] {feature}, null, null)
                .getResult())
        .map(it -> it.name)
        .toList();
  }

  static String confirm(Context context, String name) throws AccountsException, IOException {
    return AccountManager.get(context)
        .confirmCredentials(new Account(name, TYPE), null, null, null, null)
        .getResult()
        .getString("confirmed");
  }

  static String hide(Context context, String name) {
    AccountManager accounts = AccountManager.get(context);
    var account = new Account(name, TYPE);
    int before = accounts.getAccountVisibility(account, "test.probe");
    accounts.setAccountVisibility(account, "test.probe", AccountManager.VISIBILITY_NOT_VISIBLE);
    return before + " " + accounts.getPackagesAndVisibilityForAccount(account);
  }

  static int syncable(Context context, String name) {
    return ContentResolver.getIsSyncable(new Account(name, TYPE), CalendarContract.AUTHORITY);
  }

  static long automate(Context context, String name) {
    var account = new Account(name, TYPE);
    ContentResolver.setSyncAutomatically(account, CalendarContract.AUTHORITY, true);
    ContentResolver.addPeriodicSync(account, CalendarContract.AUTHORITY, Bundle.EMPTY, 60);
    return ContentResolver.getPeriodicSyncs(account, CalendarContract.AUTHORITY).get(0).period;
  }

  static boolean pending(Context context, String name) {
    return ContentResolver.isSyncPending(new Account(name, TYPE), CalendarContract.AUTHORITY);
  }
}

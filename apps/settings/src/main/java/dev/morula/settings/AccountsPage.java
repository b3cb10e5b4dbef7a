package dev.morula.settings;

import static java.util.Objects.requireNonNullElse;

import android.accounts.Account;
import android.accounts.AccountManager;
import android.accounts.AuthenticatorDescription;
import com.android.settings.R;

/** The accounts, and the apps that can add one. */
public final class AccountsPage extends Page {
  @Override
  void fill() {
    AccountManager accounts = AccountManager.get(this);
    group(0);
    for (Account account : accounts.getAccounts()) {
      row(account.name).summary(account.type).show();
    }
    orElse(R.string.no_accounts);
    group(R.string.add_account);
    for (AuthenticatorDescription kind : accounts.getAuthenticatorTypes()) {
      row(requireNonNullElse(
              getPackageManager().getText(kind.packageName, kind.labelId, null), kind.type))
          .onClick(
              () ->
                  accounts.addAccount(kind.type, null, null, null, this, added -> refill(), null));
    }
    orElse(R.string.no_authenticators);
  }
}

package dev.morula.server.services.sync;

import android.accounts.Account;
import org.jspecify.annotations.Nullable;

/** What is synced: an account's data in one provider. */
record Target(Account account, String authority) {
  /** Null stands for any. */
  boolean matches(@Nullable Account otherAccount, @Nullable String otherAuthority) {
    return (otherAccount == null || account.equals(otherAccount))
        && (otherAuthority == null || authority.equals(otherAuthority));
  }

  @Override
  public String toString() {
    return account.name + "/" + account.type + " " + authority;
  }
}

package dev.morula.server.accounts;

import android.accounts.Account;
import android.net.Uri;
import dev.morula.server.core.StateFile;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The accounts, each with a table of strings. Thread-safe. */
record AccountStore(StateFile file, Runnable changed) {
  static final String PASSWORD = "password";
  static final String USER_DATA = "data:";
  static final String TOKEN = "token:";

  List<Account> all() {
    return file.values().keySet().stream()
        .filter(key -> key.endsWith("\n"))
        .map(key -> key.split("\n", 0))
        .map(parts -> new Account(Uri.decode(parts[1]), Uri.decode(parts[0])))
        .toList();
  }

  /** Returns false if it is there already. */
  synchronized boolean add(Account account, Map<String, @Nullable String> values) {
    if (has(account)) {
      return false;
    }
    file.edit(
        entries -> {
          entries.put(prefix(account), "");
          values.forEach((name, value) -> entries.compute(prefix(account) + name, (_, _) -> value));
        });
    changed.run();
    return true;
  }

  synchronized boolean remove(Account account) {
    if (!has(account)) {
      return false;
    }
    file.edit(entries -> entries.keySet().removeIf(key -> key.startsWith(prefix(account))));
    changed.run();
    return true;
  }

  @Nullable String get(Account account, String name) {
    return file.values().get(prefix(account) + name);
  }

  synchronized void set(Account account, String name, @Nullable String value) {
    if (has(account)) {
      file.edit(entries -> entries.compute(prefix(account) + name, (_, _) -> value));
    }
  }

  void dropTokens(Account account, Predicate<String> which) {
    file.edit(
        entries ->
            entries
                .entrySet()
                .removeIf(
                    it ->
                        it.getKey().startsWith(prefix(account) + TOKEN)
                            && which.test(it.getValue())));
  }

  private boolean has(Account account) {
    return get(account, "") != null;
  }

  private static String prefix(Account account) {
    return Uri.encode(account.type) + "\n" + Uri.encode(account.name) + "\n";
  }
}

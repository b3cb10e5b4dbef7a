package dev.morula.server.services.accounts;

import android.accounts.Account;
import android.net.Uri;
import dev.morula.server.core.StateFile;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The accounts, each with a table of strings. Thread-safe. */
record AccountStore(StateFile file, Listener listener) {
  /** Hears of an account that came or went, or whose password or visibility changed. */
  interface Listener {
    void changed(Account account, boolean removed);
  }

  static final String PASSWORD = "password";
  static final String USER_DATA = "data:";
  static final String TOKEN = "token:";
  static final String PREVIOUS_NAME = "previous";
  static final String VISIBILITY = "visibility:";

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
    listener.changed(account, false);
    return true;
  }

  synchronized boolean remove(Account account) {
    if (!has(account)) {
      return false;
    }
    file.edit(entries -> entries.keySet().removeIf(key -> key.startsWith(prefix(account))));
    listener.changed(account, true);
    return true;
  }

  /** Moves all that is kept for an account. Returns false if it is gone, or the name is taken. */
  synchronized boolean rename(Account from, Account to) {
    if (!has(from) || has(to)) {
      return false;
    }
    Map<String, String> kept = under(from, "");
    file.edit(
        entries -> {
          entries.keySet().removeIf(key -> key.startsWith(prefix(from)));
          kept.forEach((name, value) -> entries.put(prefix(to) + name, value));
          entries.put(prefix(to) + PREVIOUS_NAME, from.name);
        });
    listener.changed(from, true);
    listener.changed(to, false);
    return true;
  }

  /** The account's values whose names begin with {@code kind}, by the rest of the name. */
  Map<String, String> under(Account account, String kind) {
    String start = prefix(account) + kind;
    return file.values().entrySet().stream()
        .filter(it -> it.getKey().startsWith(start))
        .collect(
            Collectors.toMap(it -> it.getKey().substring(start.length()), Map.Entry::getValue));
  }

  /** Drops what the accounts hold about an app that is gone. */
  void forget(String packageName) {
    file.edit(
        entries -> entries.keySet().removeIf(key -> key.endsWith("\n" + VISIBILITY + packageName)));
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

  boolean has(Account account) {
    return get(account, "") != null;
  }

  private static String prefix(Account account) {
    return Uri.encode(account.type) + "\n" + Uri.encode(account.name) + "\n";
  }
}

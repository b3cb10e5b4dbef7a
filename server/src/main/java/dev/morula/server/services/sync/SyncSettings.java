package dev.morula.server.services.sync;

import android.accounts.Account;
import android.content.PeriodicSync;
import android.net.Uri;
import dev.morula.server.core.ParcelText;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What apps have set for each target, kept over a reboot. Thread-safe. */
final class SyncSettings {
  /** The adapter has yet to say whether the target is syncable. */
  static final int UNKNOWN = -1;

  private static final String MASTER = "master";
  private static final String AUTOMATIC = "automatic";
  private static final String SYNCABLE = "syncable";
  private static final String PERIODIC = "periodic";

  private final Supplier<Map<String, String>> values;
  private final Consumer<Consumer<Map<String, String>>> edit;

  SyncSettings(Supplier<Map<String, String>> values, Consumer<Consumer<Map<String, String>>> edit) {
    this.values = values;
    this.edit = edit;
  }

  boolean isMasterOn() {
    return !"false".equals(values.get().get(MASTER));
  }

  boolean setMaster(boolean on) {
    return on != isMasterOn() && put(MASTER, on);
  }

  boolean isAutomatic(Target target) {
    return "true".equals(values.get().get(keyOf(target) + AUTOMATIC));
  }

  /** Each setter returns whether it changed anything. */
  boolean setAutomatic(Target target, boolean on) {
    return on != isAutomatic(target) && put(keyOf(target) + AUTOMATIC, on);
  }

  int syncable(Target target) {
    String value = values.get().get(keyOf(target) + SYNCABLE);
    return value == null ? UNKNOWN : Integer.parseInt(value);
  }

  boolean setSyncable(Target target, int syncable) {
    return syncable != syncable(target) && put(keyOf(target) + SYNCABLE, syncable);
  }

  List<PeriodicSync> periodic() {
    return values.get().entrySet().stream()
        .filter(it -> it.getKey().contains(":/" + PERIODIC + "/"))
        .map(it -> ParcelText.read(it.getValue(), PeriodicSync.CREATOR))
        .toList();
  }

  void setPeriodic(Target target, List<PeriodicSync> syncs) {
    String start = keyOf(target) + PERIODIC + "/";
    edit.accept(
        entries -> {
          entries.keySet().removeIf(key -> key.startsWith(start));
          for (int i = 0; i < syncs.size(); i++) {
            entries.put(start + i, ParcelText.of(syncs.get(i)));
          }
        });
  }

  /** Forgets all other accounts. */
  void retain(List<Account> accounts) {
    edit.accept(
        entries ->
            entries
                .keySet()
                .removeIf(
                    key ->
                        !key.equals(MASTER)
                            && accounts.stream().noneMatch(it -> key.startsWith(keyOf(it)))));
  }

  private boolean put(String key, Object value) {
    edit.accept(entries -> entries.put(key, value.toString()));
    return true;
  }

  private static String keyOf(Account account) {
    return Uri.encode(account.type) + "/" + Uri.encode(account.name) + "/";
  }

  /** The colon keeps an authority from being taken for a kind of value. */
  private static String keyOf(Target target) {
    return keyOf(target.account()) + Uri.encode(target.authority()) + ":/";
  }
}

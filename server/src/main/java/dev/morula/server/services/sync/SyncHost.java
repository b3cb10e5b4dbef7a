package dev.morula.server.services.sync;

import android.accounts.Account;
import android.content.SyncResult;
import android.os.Bundle;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the sync manager needs of the device. */
interface SyncHost {
  List<Account> accounts();

  /** The adapter for a target, if there is one, and it may see the account. */
  @Nullable SyncAdapter adapterFor(Target target);

  List<SyncAdapter> adapters();

  /** Whether the network, the battery, Doze and the app's stopped state allow the sync now. */
  boolean allows(SyncAdapter adapter, Bundle extras);

  /** Starts a sync, whose end comes later, on the loop. Returns what cancels it. */
  Runnable start(SyncAdapter adapter, Target target, Bundle extras, Consumer<SyncResult> finished);

  /** Tells observers of a {@code ContentResolver.SYNC_OBSERVER_TYPE_*}. */
  void changed(int which);
}

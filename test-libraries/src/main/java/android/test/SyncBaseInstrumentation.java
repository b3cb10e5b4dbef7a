package android.test;

import android.accounts.Account;
import android.content.ContentResolver;
import android.net.Uri;
import android.os.Bundle;
import android.os.SystemClock;

/** Tests a sync adapter. */
public class SyncBaseInstrumentation extends InstrumentationTestCase {
  private static final long PATIENCE_MILLIS = 20 * 60 * 1000;

  /** Asks for a sync, and waits until none has been under way for two seconds. */
  protected void syncProvider(Uri uri, String accountName, String authority) throws Exception {
    var account = new Account(accountName, "com.google");
    var extras = new Bundle();
    extras.putBoolean(ContentResolver.SYNC_EXTRAS_IGNORE_SETTINGS, true);
    ContentResolver.requestSync(account, authority, extras);
    long end = SystemClock.elapsedRealtime() + PATIENCE_MILLIS;
    for (int quiet = 0; quiet < 2 && SystemClock.elapsedRealtime() < end; ) {
      SystemClock.sleep(1000);
      quiet = ContentResolver.isSyncActive(account, authority) ? 0 : quiet + 1;
    }
  }

  protected void cancelSyncsandDisableAutoSync() {
    ContentResolver.setMasterSyncAutomatically(false);
    ContentResolver.cancelSync(null, null);
  }
}

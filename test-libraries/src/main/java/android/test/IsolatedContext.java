package android.test;

import android.accounts.Account;
import android.accounts.AccountManager;
import android.accounts.OnAccountsUpdateListener;
import android.content.BroadcastReceiver;
import android.content.ContentResolver;
import android.content.Context;
import android.content.ContextWrapper;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.ServiceConnection;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.Handler;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A context that keeps a test from the rest of the device, and records its broadcasts. */
public class IsolatedContext extends ContextWrapper {
  private final ContentResolver resolver;
  private final List<Intent> broadcasts = new ArrayList<>();

  public IsolatedContext(ContentResolver resolver, Context base) {
    super(base);
    this.resolver = resolver;
  }

  public List<Intent> getAndClearBroadcastIntents() {
    List<Intent> sent = new ArrayList<>(broadcasts);
    broadcasts.clear();
    return sent;
  }

  @Override
  public ContentResolver getContentResolver() {
    return resolver;
  }

  @Override
  public boolean bindService(Intent service, ServiceConnection connection, int flags) {
    return false;
  }

  @Override
  public @Nullable Intent registerReceiver(
      @Nullable BroadcastReceiver receiver, IntentFilter filter) {
    return null;
  }

  @Override
  public void unregisterReceiver(BroadcastReceiver receiver) {}

  @Override
  public void sendBroadcast(Intent intent) {
    broadcasts.add(intent);
  }

  @Override
  public void sendOrderedBroadcast(Intent intent, @Nullable String permission) {
    broadcasts.add(intent);
  }

  @Override
  public int checkUriPermission(Uri uri, int pid, int uid, int mode) {
    return PackageManager.PERMISSION_GRANTED;
  }

  @Override
  public int checkUriPermission(
      @Nullable Uri uri,
      @Nullable String read,
      @Nullable String write,
      int pid,
      int uid,
      int mode) {
    return PackageManager.PERMISSION_GRANTED;
  }

  /** The one service is an account manager that has no accounts. */
  @Override
  public @Nullable Object getSystemService(String name) {
    if (!name.equals(Context.ACCOUNT_SERVICE)) {
      return null;
    }
    return new AccountManager(this, null, null) {
      @Override
      public Account[] getAccounts() {
        return new Account[0];
      }

      @Override
      public void addOnAccountsUpdatedListener(
          OnAccountsUpdateListener listener, Handler handler, boolean atOnce) {}
    };
  }

  @Override
  public File getFilesDir() {
    return new File("/dev/null");
  }
}

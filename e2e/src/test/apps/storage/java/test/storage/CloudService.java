package test.storage;

import android.accounts.AbstractAccountAuthenticator;
import android.accounts.Account;
import android.accounts.AccountAuthenticatorResponse;
import android.accounts.AccountManager;
import android.app.Service;
import android.content.AbstractThreadedSyncAdapter;
import android.content.ContentProviderClient;
import android.content.ContentResolver;
import android.content.Context;
import android.content.Intent;
import android.content.SyncResult;
import android.os.Bundle;
import android.os.IBinder;
import android.provider.CalendarContract;
import android.util.Log;

/** An authenticator, and a sync adapter that logs the events which it would upload. */
public class CloudService extends Service {
  @Override
  public IBinder onBind(Intent intent) {
    return intent.getAction().endsWith("SyncAdapter")
        ? new Adapter(this).getSyncAdapterBinder()
        : new Authenticator(this).getIBinder();
  }

  private static class Adapter extends AbstractThreadedSyncAdapter {
    Adapter(Context context) {
      super(context, true);
    }

    @Override
    public void onPerformSync(
        Account account,
        Bundle extras,
        String authority,
        ContentProviderClient provider,
        SyncResult result) {
      Log.i(
          "Storage",
          "Sync "
              + account.name
              + " upload="
              + extras.getBoolean(ContentResolver.SYNC_EXTRAS_UPLOAD)
              + " active="
              + ContentResolver.isSyncActive(account, authority)
              + " "
              + Checks.rowsOf(
                  getContext()
                      .getContentResolver()
                      .query(
                          CalendarContract.Events.CONTENT_URI,
                          new String[] {"title", "deleted", "mutators"},
                          "dirty = 1",
                          null,
                          null)));
    }
  }

  private static class Authenticator extends AbstractAccountAuthenticator {
    Authenticator(Context context) {
      super(context);
    }

    @Override
    public Bundle hasFeatures(
        AccountAuthenticatorResponse response, Account account, String[] features) {
      var result = new Bundle();
      result.putBoolean(AccountManager.KEY_BOOLEAN_RESULT, account.name.startsWith(features[0]));
      return result;
    }

    @Override
    public Bundle editProperties(AccountAuthenticatorResponse response, String type) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Bundle addAccount(
        AccountAuthenticatorResponse response,
        String type,
        String tokenType,
        String[] features,
        Bundle options) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Bundle confirmCredentials(
        AccountAuthenticatorResponse response, Account account, Bundle options) {
      return Bundle.forPair("confirmed", account.name);
    }

    @Override
    public Bundle getAuthToken(
        AccountAuthenticatorResponse response, Account account, String tokenType, Bundle options) {
      throw new UnsupportedOperationException();
    }

    @Override
    public String getAuthTokenLabel(String tokenType) {
      return tokenType;
    }

    @Override
    public Bundle updateCredentials(
        AccountAuthenticatorResponse response, Account account, String tokenType, Bundle options) {
      throw new UnsupportedOperationException();
    }
  }
}

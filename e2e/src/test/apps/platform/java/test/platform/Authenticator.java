package test.platform;

import android.accounts.AbstractAccountAuthenticator;
import android.accounts.Account;
import android.accounts.AccountAuthenticatorResponse;
import android.accounts.AccountManager;
import android.app.Service;
import android.content.Intent;
import android.os.Bundle;
import android.os.IBinder;

/** Hands out a token for any account, and does nothing else. */
public final class Authenticator extends Service {
  @Override
  public IBinder onBind(Intent intent) {
    return new AbstractAccountAuthenticator(this) {
      @Override
      public Bundle getAuthToken(
          AccountAuthenticatorResponse response, Account account, String type, Bundle options) {
        var result = new Bundle();
        result.putString(AccountManager.KEY_AUTHTOKEN, "for " + type);
        return result;
      }

      @Override
      public Bundle editProperties(AccountAuthenticatorResponse response, String type) {
        return null;
      }

      @Override
      public Bundle addAccount(
          AccountAuthenticatorResponse response,
          String type,
          String token,
          String[] features,
          Bundle options) {
        return null;
      }

      @Override
      public Bundle confirmCredentials(
          AccountAuthenticatorResponse response, Account account, Bundle options) {
        return null;
      }

      @Override
      public String getAuthTokenLabel(String type) {
        return null;
      }

      @Override
      public Bundle updateCredentials(
          AccountAuthenticatorResponse response, Account account, String type, Bundle options) {
        return null;
      }

      @Override
      public Bundle hasFeatures(
          AccountAuthenticatorResponse response, Account account, String[] features) {
        return null;
      }
    }.getIBinder();
  }
}

package test.login;

import android.app.Activity;
import android.app.AlertDialog;
import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import java.net.HttpURLConnection;
import java.net.URL;
import net.openid.appauth.AppAuthConfiguration;
import net.openid.appauth.AuthorizationRequest;
import net.openid.appauth.AuthorizationResponse;
import net.openid.appauth.AuthorizationService;
import net.openid.appauth.AuthorizationServiceConfiguration;

/** Logs in at the server that its intent names, and shows the token. */
public class Main extends Activity {
  private AuthorizationService service;

  @Override
  protected void onCreate(Bundle saved) {
    super.onCreate(saved);
    service =
        new AuthorizationService(
            this,
            new AppAuthConfiguration.Builder()
                .setConnectionBuilder(
                    uri -> (HttpURLConnection) new URL(uri.toString()).openConnection())
                .build());
    String server = getIntent().getStringExtra("server");
    var endpoints =
        new AuthorizationServiceConfiguration(
            Uri.parse(server + "authorize"), Uri.parse(server + "token"));
    var request =
        new AuthorizationRequest.Builder(endpoints, "client", "code", Uri.parse("test.login:/done"))
            .build();
    startActivityForResult(service.getAuthorizationRequestIntent(request), 1);
  }

  @Override
  protected void onActivityResult(int request, int result, Intent data) {
    service.performTokenRequest(
        AuthorizationResponse.fromIntent(data).createTokenExchangeRequest(),
        (tokens, error) ->
            new AlertDialog.Builder(this)
                .setMessage(tokens == null ? error.toString() : tokens.accessToken)
                .show());
  }
}

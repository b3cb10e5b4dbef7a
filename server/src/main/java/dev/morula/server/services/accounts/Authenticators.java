package dev.morula.server.services.accounts;

import android.accounts.AccountManager;
import android.accounts.AuthenticatorDescription;
import android.accounts.IAccountAuthenticator;
import android.accounts.IAccountAuthenticatorResponse;
import android.accounts.IAccountManagerResponse;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.content.pm.ServiceInfo;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.RemoteException;
import com.android.internal.R;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.state.DeclaredServices;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The authenticators that are installed, and calls to them. */
record Authenticators(Context context, Loop loop, PackageRegistry registry) {
  record Authenticator(AuthenticatorDescription description, ServiceInfo service) {}

  /** A request to an authenticator. */
  interface Request {
    void send(IAccountAuthenticator authenticator, IAccountAuthenticatorResponse response)
        throws RemoteException;
  }

  List<Authenticator> all() {
    return new DeclaredServices(context, registry)
        .read(
            AccountManager.ACTION_AUTHENTICATOR_INTENT,
            AccountManager.AUTHENTICATOR_ATTRIBUTES_NAME,
            R.styleable.AccountAuthenticator,
            (service, it) ->
                new Authenticator(
                    new AuthenticatorDescription(
                        it.getString(R.styleable.AccountAuthenticator_accountType),
                        service.packageName,
                        it.getResourceId(R.styleable.AccountAuthenticator_label, 0),
                        it.getResourceId(R.styleable.AccountAuthenticator_icon, 0),
                        it.getResourceId(R.styleable.AccountAuthenticator_smallIcon, 0),
                        it.getResourceId(R.styleable.AccountAuthenticator_accountPreferences, 0),
                        it.getBoolean(R.styleable.AccountAuthenticator_customTokens, false)),
                    service));
  }

  Optional<Authenticator> of(String type) {
    return all().stream().filter(it -> it.description().type.equals(type)).findFirst();
  }

  /** Passes the authenticator's answer to {@code client}, after {@code seen}. */
  void call(String type, IAccountManagerResponse client, Request request, Consumer<Bundle> seen) {
    var session = new Session(this, client, request, seen);
    Intent intent =
        of(type)
            .map(
                it ->
                    new Intent(AccountManager.ACTION_AUTHENTICATOR_INTENT)
                        .setComponent(it.service().getComponentName()))
            .orElse(null);
    if (intent == null
        || !Binder.withCleanCallingIdentity(
            () -> context.bindService(intent, Context.BIND_AUTO_CREATE, loop::post, session))) {
      Callbacks.tell(
          client, it -> it.onError(AccountManager.ERROR_CODE_REMOTE_EXCEPTION, "bind failure"));
    }
  }

  @Facade
  @Ignores(reason = "A request has no deadline to extend", methods = "onRequestContinued")
  static final class Session extends IAccountAuthenticatorResponse.Default
      implements ServiceConnection {
    private final Authenticators owner;
    private final IAccountManagerResponse client;
    private final Request request;
    private final Consumer<Bundle> seen;
    private final AtomicBoolean open = new AtomicBoolean(true);

    Session(
        Authenticators owner,
        IAccountManagerResponse client,
        Request request,
        Consumer<Bundle> seen) {
      this.owner = owner;
      this.client = client;
      this.request = request;
      this.seen = seen;
    }

    @Override
    public void onServiceConnected(ComponentName name, IBinder service) {
      Callbacks.tell(IAccountAuthenticator.Stub.asInterface(service), it -> request.send(it, this));
    }

    @Override
    public void onServiceDisconnected(ComponentName name) {
      onError(AccountManager.ERROR_CODE_REMOTE_EXCEPTION, "disconnected");
    }

    /** An intent to sign in is not the end: the activity that it starts answers later. */
    @Override
    public void onResult(@Nullable Bundle result) {
      if (result == null) {
        onError(AccountManager.ERROR_CODE_INVALID_RESPONSE, "null bundle returned");
        return;
      }
      int error = result.getInt(AccountManager.KEY_ERROR_CODE, -1);
      if (error > 0) {
        onError(error, result.getString(AccountManager.KEY_ERROR_MESSAGE));
        return;
      }
      Binder.withCleanCallingIdentity(() -> seen.accept(result));
      Callbacks.tell(client, it -> it.onResult(result));
      if (!result.containsKey(AccountManager.KEY_INTENT)) {
        close();
      }
    }

    @Override
    public void onError(int code, @Nullable String message) {
      Callbacks.tell(client, it -> it.onError(code, message));
      close();
    }

    private void close() {
      if (open.getAndSet(false)) {
        owner.loop().post(() -> owner.context().unbindService(this));
      }
    }
  }
}

package dev.morula.server.services.speech;

import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.Binder;
import android.os.IBinder;
import android.os.RemoteException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Keeps an engine's service bound for one client. */
final class EngineBinding implements ServiceConnection, IBinder.DeathRecipient {
  private final Context context;
  private final IBinder client;
  private final BiConsumer<EngineBinding, IBinder> connected;
  private final Runnable lost;
  private final AtomicBoolean bound = new AtomicBoolean();

  EngineBinding(
      Context context,
      IBinder client,
      BiConsumer<EngineBinding, IBinder> connected,
      Runnable lost) {
    this.context = context;
    this.client = client;
    this.connected = connected;
    this.lost = lost;
  }

  /** Returns false if that package has no such service that others may use. */
  boolean bind(String action, String packageName, @Nullable ComponentName component)
      throws RemoteException {
    client.linkToDeath(this, 0);
    bound.set(true);
    boolean found =
        Binder.withCleanCallingIdentity(
            () ->
                context
                    .getPackageManager()
                    .queryIntentServices(new Intent(action).setPackage(packageName), 0)
                    .stream()
                    .map(match -> match.serviceInfo.getComponentName())
                    .filter(name -> component == null || name.equals(component))
                    .findFirst()
                    .map(
                        name ->
                            context.bindService(
                                new Intent(action).setComponent(name),
                                Context.BIND_AUTO_CREATE | Context.BIND_FOREGROUND_SERVICE,
                                Runnable::run,
                                this))
                    .orElse(false));
    if (!found) {
      bound.set(false);
      client.unlinkToDeath(this, 0);
    }
    return found;
  }

  void unbind() {
    if (bound.getAndSet(false)) {
      client.unlinkToDeath(this, 0);
      Binder.withCleanCallingIdentity(() -> context.unbindService(this));
    }
  }

  @Override
  public void onServiceConnected(ComponentName name, IBinder engine) {
    connected.accept(this, engine);
  }

  @Override
  public void onServiceDisconnected(ComponentName name) {
    lost.run();
    unbind();
  }

  @Override
  public void binderDied() {
    unbind();
  }
}

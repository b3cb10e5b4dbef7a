package dev.morula.server.services.sync;

import android.content.ComponentName;
import android.content.Context;
import android.content.ISyncAdapter;
import android.content.ISyncContext;
import android.content.Intent;
import android.content.ServiceConnection;
import android.content.SyncResult;
import android.os.Bundle;
import android.os.IBinder;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Loop;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One sync: binds the adapter's service, and sees the sync to its end. On the loop. */
@Facade
@Ignores(reason = "A sync has no deadline to extend", methods = "sendHeartbeat")
final class SyncRun extends ISyncContext.Default implements ServiceConnection {
  private final Context context;
  private final Loop loop;
  private final Target target;
  private final Bundle extras;
  private final Consumer<SyncResult> finished;
  private @Nullable ISyncAdapter adapter;
  private boolean open = true;

  SyncRun(Context context, Loop loop, Target target, Bundle extras, Consumer<SyncResult> finished) {
    this.context = context;
    this.loop = loop;
    this.target = target;
    this.extras = extras;
    this.finished = finished;
  }

  void bind(ComponentName service) {
    if (!context.bindService(
        new Intent(SyncAdapter.ACTION).setComponent(service),
        Context.BIND_AUTO_CREATE | Context.BIND_NOT_FOREGROUND,
        loop::post,
        this)) {
      loop.post(() -> onServiceDisconnected(service));
    }
  }

  @Override
  public void onServiceConnected(ComponentName name, IBinder service) {
    if (open) {
      adapter = ISyncAdapter.Stub.asInterface(service);
      Callbacks.tell(
          adapter, it -> it.startSync(this, target.authority(), target.account(), extras));
    }
  }

  /** A process that dies in a sync has had a soft error. */
  @Override
  public void onServiceDisconnected(ComponentName name) {
    var result = new SyncResult();
    result.stats.numIoExceptions++;
    onFinished(result);
  }

  @Override
  public void onBindingDied(ComponentName name) {
    onServiceDisconnected(name);
  }

  @Override
  public void onNullBinding(ComponentName name) {
    onServiceDisconnected(name);
  }

  /** On any thread. */
  @Override
  public void onFinished(@Nullable SyncResult result) {
    loop.post(
        () -> {
          if (close()) {
            finished.accept(result == null ? new SyncResult() : result);
          }
        });
  }

  void cancel() {
    if (adapter != null) {
      Callbacks.tell(adapter, it -> it.cancelSync(this));
    }
    close();
  }

  private boolean close() {
    if (!open) {
      return false;
    }
    open = false;
    context.unbindService(this);
    return true;
  }
}

package dev.morula.runtime.binder;

import android.os.BinderProxy;
import android.os.DeadObjectException;
import android.os.IBinder;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.sys.Handles;
import java.lang.ref.Cleaner;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** What stands behind a {@link BinderProxy}: an object of another process. */
final class RemoteNode {
  private static final Cleaner CLEANER = Cleaner.create();

  private final Peer owner;
  private final long id;
  private final List<IBinder.DeathRecipient> recipients = new ArrayList<>();
  private WeakReference<BinderProxy> proxy = new WeakReference<>(null);
  private int references = 1;

  /** Keeps the proxy while somebody waits for its death. */
  private @Nullable BinderProxy linked;

  RemoteNode(Peer owner, long id) {
    this.owner = owner;
    this.id = id;
  }

  static RemoteNode of(BinderProxy proxy) {
    return Handles.get(mNativeData(proxy), RemoteNode.class);
  }

  Peer owner() {
    return owner;
  }

  long id() {
    return id;
  }

  synchronized BinderProxy createProxy() {
    long handle = Handles.add(this);
    BinderProxy created = newProxy(handle);
    proxy = new WeakReference<>(created);
    CLEANER.register(
        created,
        () -> {
          Handles.free(handle);
          owner.release(this, references());
        });
    return created;
  }

  /** Adds a reference to the proxy, unless that has been collected. */
  synchronized @Nullable BinderProxy acquire() {
    BinderProxy current = proxy.get();
    if (current != null) {
      references++;
    }
    return current;
  }

  synchronized void link(BinderProxy self, IBinder.DeathRecipient recipient)
      throws DeadObjectException {
    if (!owner.isAlive()) {
      throw new DeadObjectException();
    }
    recipients.add(recipient);
    linked = self;
  }

  synchronized boolean unlink(IBinder.DeathRecipient recipient) {
    if (!owner.isAlive()) {
      return false;
    }
    if (!recipients.remove(recipient)) {
      throw new NoSuchElementException("Death link does not exist");
    }
    if (recipients.isEmpty()) {
      linked = null;
    }
    return true;
  }

  synchronized int recipientCount() {
    return recipients.size();
  }

  void reportDeath() {
    List<IBinder.DeathRecipient> told;
    BinderProxy dead;
    synchronized (this) {
      told = List.copyOf(recipients);
      recipients.clear();
      dead = linked;
      linked = null;
    }
    if (dead != null) {
      told.forEach(recipient -> sendDeathNotice(recipient, dead));
    }
  }

  private synchronized int references() {
    return references;
  }

  @Hidden(value = BinderProxy.class, member = "<init>")
  private static native BinderProxy newProxy(long nativeData);

  @Hidden(BinderProxy.class)
  private static native long mNativeData(BinderProxy proxy);

  @Hidden(BinderProxy.class)
  private static native void sendDeathNotice(IBinder.DeathRecipient recipient, IBinder proxy);
}

package dev.morula.server.apps.intent;

import android.app.Activity;
import android.app.PendingIntent;
import android.content.IIntentSender;
import android.content.Intent;
import android.os.IBinder;
import com.android.internal.os.IResultReceiver;
import dev.morula.runtime.link.Facade;
import dev.morula.server.core.Callbacks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The token behind a {@link PendingIntent}. It is sent through the activity manager, never called.
 */
@Facade
public final class PendingIntentRecord extends IIntentSender.Default {
  /**
   * What makes two requests the same pending intent.
   *
   * @param type one of {@code ActivityManager.INTENT_SENDER_*}
   * @param activity with {@code who}, the receiver of a pending result
   * @param flags {@code PendingIntent}'s, without those that say what to do with an existing one
   */
  public record Key(
      int type,
      String packageName,
      int uid,
      @Nullable IBinder activity,
      @Nullable String who,
      int requestCode,
      Intent.FilterComparison intent,
      @Nullable String resolvedType,
      int flags,
      boolean creatorAllowsStarts) {
    /** The creator's options make no other pending intent. */
    Key identity() {
      return new Key(
          type, packageName, uid, activity, who, requestCode, intent, resolvedType, flags, false);
    }
  }

  private final PendingIntents owner;
  private final Key key;
  private List<Intent> intents;
  private boolean cancelled;
  private final Callbacks<IResultReceiver> cancelListeners = new Callbacks<>();

  PendingIntentRecord(PendingIntents owner, Key key, List<Intent> intents) {
    this.owner = owner;
    this.key = key;
    this.intents = intents;
  }

  /** The record behind a sender, or null if the sender is an app's own Binder. */
  public static @Nullable PendingIntentRecord of(@Nullable IIntentSender sender) {
    return sender instanceof PendingIntentRecord record ? record : null;
  }

  public Key key() {
    return key;
  }

  public boolean isImmutable() {
    return (key.flags() & PendingIntent.FLAG_IMMUTABLE) != 0;
  }

  /** The intents to send now, the last with the sender's additions; none if it is cancelled. */
  public List<Intent> claim(@Nullable Intent fillIn) {
    List<Intent> copies;
    synchronized (owner) {
      if (cancelled) {
        return List.of();
      }
      copies = intents.stream().map(Intent::new).toList();
      if ((key.flags() & PendingIntent.FLAG_ONE_SHOT) != 0) {
        owner.cancel(this);
      }
    }
    if (fillIn != null && !isImmutable()) {
      copies.getLast().fillIn(fillIn, key.flags());
    }
    return copies;
  }

  void update(List<Intent> replacements) {
    intents = replacements;
  }

  void markCancelled() {
    if (!cancelled) {
      cancelled = true;
      cancelListeners.tell(listener -> listener.send(Activity.RESULT_CANCELED, null));
    }
  }

  /** Returns false, and keeps nothing, if it is cancelled already. */
  public boolean addCancelListener(IResultReceiver listener) {
    synchronized (owner) {
      if (!cancelled) {
        cancelListeners.add(listener);
      }
      return !cancelled;
    }
  }

  public void removeCancelListener(IResultReceiver listener) {
    cancelListeners.remove(listener);
  }
}

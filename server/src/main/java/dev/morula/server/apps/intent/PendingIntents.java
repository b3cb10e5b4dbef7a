package dev.morula.server.apps.intent;

import android.app.PendingIntent;
import android.content.Intent;
import com.android.internal.annotations.GuardedBy;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.apps.process.StoppedPackage;
import java.io.PrintWriter;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The live pending intents. A local service, safe on any thread. */
public final class PendingIntents implements ProcessListener {
  private static final int LOOK_UP_FLAGS =
      PendingIntent.FLAG_NO_CREATE
          | PendingIntent.FLAG_CANCEL_CURRENT
          | PendingIntent.FLAG_UPDATE_CURRENT;
  private static final int FIRST_SWEEP = 256;

  /** Weak, because a token that no process and no alarm holds can never be sent. */
  @GuardedBy("this")
  private final Map<PendingIntentRecord.Key, WeakReference<PendingIntentRecord>> records =
      new HashMap<>();

  @GuardedBy("this")
  private int nextSweep = FIRST_SWEEP;

  /** The flags that are part of a key. */
  public static int identifying(int flags) {
    return flags & ~LOOK_UP_FLAGS;
  }

  /** Finds, updates, replaces or creates, as {@code PendingIntent}'s flags say. */
  public synchronized @Nullable PendingIntentRecord obtain(
      PendingIntentRecord.Key key, List<Intent> intents, int flags) {
    WeakReference<PendingIntentRecord> known = records.get(key.identity());
    PendingIntentRecord existing = known == null ? null : known.get();
    if (existing != null && (flags & PendingIntent.FLAG_CANCEL_CURRENT) != 0) {
      cancel(existing);
    } else if (existing != null) {
      if ((flags & PendingIntent.FLAG_UPDATE_CURRENT) != 0) {
        existing.update(intents);
      }
      return existing;
    }
    if ((flags & PendingIntent.FLAG_NO_CREATE) != 0) {
      return null;
    }
    if (records.size() >= nextSweep) {
      records.values().removeIf(reference -> reference.refersTo(null));
      nextSweep = Math.max(FIRST_SWEEP, 2 * records.size());
    }
    var created = new PendingIntentRecord(this, key, intents);
    records.put(key.identity(), new WeakReference<>(created));
    return created;
  }

  public synchronized void cancel(PendingIntentRecord record) {
    record.markCancelled();
    records.computeIfPresent(
        record.key().identity(), (_, current) -> current.refersTo(record) ? null : current);
  }

  @Override
  public synchronized void forceStopped(StoppedPackage stopped) {
    live().stream()
        .filter(record -> stopped.covers(record.key().packageName(), record.key().uid()))
        .forEach(this::cancel);
  }

  public synchronized void dump(PrintWriter out) {
    out.println("ACTIVITY MANAGER PENDING INTENTS (dumpsys activity intents)");
    for (PendingIntentRecord record : live()) {
      PendingIntentRecord.Key key = record.key();
      out.printf(
          "  * PendingIntentRecord{%x %s type=%d requestCode=%d flags=0x%x}%n    requestIntent=%s%n",
          System.identityHashCode(record),
          key.packageName(),
          key.type(),
          key.requestCode(),
          key.flags(),
          key.intent().getIntent());
    }
  }

  @GuardedBy("this")
  private List<PendingIntentRecord> live() {
    return records.values().stream().map(WeakReference::get).filter(Objects::nonNull).toList();
  }
}

package dev.morula.server.services.sync;

import static org.assertj.core.api.Assertions.assertThat;

import android.accounts.Account;
import android.content.ComponentName;
import android.content.ContentResolver;
import android.content.PeriodicSync;
import android.content.SyncAdapterType;
import android.content.SyncResult;
import android.os.Bundle;
import dev.morula.server.core.FakeLoop;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SyncManagerTest implements SyncHost {
  private static final Target NOTES = new Target(new Account("ada", "cloud"), "notes");

  private final FakeLoop loop = new FakeLoop();
  private final Map<String, String> stored = new TreeMap<>();
  private final List<Account> accounts = new ArrayList<>(List.of(NOTES.account()));
  private final List<String> log = new ArrayList<>();
  private final Deque<Consumer<SyncResult>> running = new ArrayDeque<>();
  private final SyncManager sync =
      new SyncManager(loop, this, new SyncSettings(() -> stored, it -> it.accept(stored)));
  private boolean online = true;

  @Override
  public List<Account> accounts() {
    return accounts;
  }

  @Override
  public SyncAdapter adapterFor(Target target) {
    return adapters().getFirst();
  }

  @Override
  public List<SyncAdapter> adapters() {
    return List.of(
        new SyncAdapter(
            new SyncAdapterType("notes", "cloud", true, true),
            new ComponentName("app", "Sync"),
            10_000));
  }

  @Override
  public boolean allows(SyncAdapter adapter, Bundle extras) {
    return online;
  }

  @Override
  public Runnable start(
      SyncAdapter adapter, Target target, Bundle extras, Consumer<SyncResult> finished) {
    log.add(loop.now().toSeconds() + "" + new TreeSet<>(extras.keySet()));
    running.add(finished);
    return () -> log.add("cancelled");
  }

  @Override
  public void changed(int which) {}

  private void finish(Consumer<SyncResult> outcome) {
    var result = new SyncResult();
    outcome.accept(result);
    running.remove().accept(result);
  }

  private void switchOn() {
    sync.setSyncable(NOTES, 1);
    sync.setAutomatic(NOTES, true);
    finish(_ -> {});
    log.clear();
  }

  @Test
  void aNewAccountIsInitialisedAndThenSyncsOnlyByHand() {
    sync.accountsOrAdaptersChanged();
    sync.setSyncable(NOTES, 1);
    finish(_ -> {});
    sync.request(null, null, new Bundle());
    sync.request(null, null, Bundle.forPair("unrelated", "x"));
    var manual = new Bundle();
    manual.putBoolean(ContentResolver.SYNC_EXTRAS_MANUAL, true);
    sync.request(null, "notes", manual);
    assertThat(log).containsExactly("0[initialize]", "0[force, ignore_backoff, ignore_settings]");
  }

  @Test
  void aSoftErrorIsRetriedEverLaterAndAHardOneIsNot() {
    switchOn();
    sync.request(null, null, new Bundle());
    finish(it -> it.stats.numIoExceptions++);
    loop.advance(Duration.ofSeconds(30));
    finish(it -> it.stats.numIoExceptions++);
    loop.advance(Duration.ofHours(1));
    finish(it -> it.stats.numAuthExceptions++);
    loop.advance(Duration.ofHours(2));
    assertThat(log).containsExactly("0[]", "30[]", "90[]");
    assertThat(loop.pendingCount()).isZero();
  }

  @Test
  void changesAreUploadedTogetherOnceThereIsANetwork() {
    switchOn();
    online = false;
    sync.uploadSoon("notes");
    sync.uploadSoon("notes");
    loop.advance(Duration.ofMinutes(1));
    assertThat(sync.queue.isPending(NOTES)).isTrue();
    online = true;
    sync.queue.check();
    finish(_ -> {});
    assertThat(log).containsExactly("60[upload]");
  }

  @Test
  void aPeriodicSyncIsKeptAndGoesWithItsAccount() {
    switchOn();
    Bundle extras = Bundle.forPair("kind", "full");
    var hourly = new PeriodicSync(NOTES.account(), "notes", extras, 3600);
    sync.replacePeriodic(NOTES, extras, hourly);
    loop.advance(Duration.ofMinutes(30));
    sync.replacePeriodic(NOTES, extras, hourly);
    loop.advance(Duration.ofMinutes(30));
    assertThat(new SyncSettings(() -> stored, _ -> {}).periodic()).containsExactly(hourly);
    accounts.clear();
    sync.accountsOrAdaptersChanged();
    assertThat(log).containsExactly("3600[kind]", "cancelled");
    assertThat(stored).isEmpty();
    assertThat(loop.pendingCount()).isZero();
  }
}

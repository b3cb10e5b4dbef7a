package dev.morula.server.apps.intent;

import static org.assertj.core.api.Assertions.assertThat;

import android.app.ActivityManager;
import android.app.PendingIntent;
import android.content.Intent;
import dev.morula.server.apps.process.StoppedPackage;
import java.util.List;
import org.junit.jupiter.api.Test;

class PendingIntentsTest {
  private final PendingIntents intents = new PendingIntents();

  @Test
  void requestsThatDifferOnlyInExtrasShareTheFirstExtras() {
    PendingIntentRecord first = obtain("first", 0);
    assertThat(obtain("second", 0)).isSameAs(first);
    assertThat(extraOf(first, null)).isEqualTo("first");
  }

  @Test
  void updateCurrentReplacesTheExtrasForEveryHolder() {
    PendingIntentRecord first = obtain("first", 0);
    obtain("second", PendingIntent.FLAG_UPDATE_CURRENT);
    assertThat(extraOf(first, null)).isEqualTo("second");
  }

  @Test
  void cancelCurrentLeavesOldHoldersWithNothing() {
    PendingIntentRecord first = obtain("first", 0);
    PendingIntentRecord second = obtain("second", PendingIntent.FLAG_CANCEL_CURRENT);
    assertThat(first.claim(null)).isEmpty();
    assertThat(extraOf(second, null)).isEqualTo("second");
  }

  @Test
  void aOneShotIsSentOnce() {
    PendingIntentRecord once = obtain("first", PendingIntent.FLAG_ONE_SHOT);
    assertThat(once.claim(null)).hasSize(1);
    assertThat(once.claim(null)).isEmpty();
    assertThat(obtain("first", PendingIntent.FLAG_ONE_SHOT | PendingIntent.FLAG_NO_CREATE))
        .isNull();
  }

  @Test
  void onlyAMutableOneTakesTheSendersAdditions() {
    Intent fillIn = new Intent().putExtra("added", true);
    assertThat(obtain("a", PendingIntent.FLAG_MUTABLE).claim(fillIn).getFirst().hasExtra("added"))
        .isTrue();
    assertThat(obtain("a", PendingIntent.FLAG_IMMUTABLE).claim(fillIn).getFirst().hasExtra("added"))
        .isFalse();
  }

  @Test
  void aForceStopCancels() {
    PendingIntentRecord record = obtain("first", 0);
    intents.forceStopped(new StoppedPackage("app", 0));
    assertThat(record.claim(null)).isEmpty();
  }

  private PendingIntentRecord obtain(String extra, int flags) {
    Intent intent = new Intent("action").putExtra("extra", extra);
    var key =
        new PendingIntentRecord.Key(
            ActivityManager.INTENT_SENDER_BROADCAST,
            "app",
            10_000,
            null,
            null,
            0,
            new Intent.FilterComparison(intent),
            null,
            PendingIntents.identifying(flags),
            false);
    return intents.obtain(key, List.of(intent), flags);
  }

  private static String extraOf(PendingIntentRecord record, Intent fillIn) {
    return record.claim(fillIn).getFirst().getStringExtra("extra");
  }
}

package dev.morula.server.apps.provider;

import static org.assertj.core.api.Assertions.assertThat;

import android.app.ApplicationExitInfo;
import android.app.ContentProviderHolder;
import android.content.ContentProviderNative;
import android.content.IContentProvider;
import android.content.pm.ProviderInfo;
import android.os.Binder;
import android.os.IBinder;
import dev.morula.server.apps.process.FakeProcesses;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ContentProvidersTest {
  private final FakeProcesses device = new FakeProcesses();
  private final ContentProviders providers = new ContentProviders(device.loop, device.list);
  private final ProviderInfo notes =
      FakeProcesses.declare(new ProviderInfo(), "notes", 10_001, "Notes");
  private final IContentProvider binder = ContentProviderNative.asInterface(new Binder());
  private final List<String> heard = new ArrayList<>();
  private ProcessRecord client;

  @BeforeEach
  void startClient() {
    device.list.addListener(providers);
    device.threads =
        name ->
            new FakeProcesses.SilentApp() {
              @Override
              public void notifyContentProviderPublishStatus(
                  ContentProviderHolder holder, String authority, int user, boolean published) {
                heard.add(authority + " published=" + published);
              }

              @Override
              public void unstableProviderDied(IBinder provider) {
                heard.add("provider died");
              }
            };
    client = device.run("client", 10_000);
  }

  @Test
  void aClientIsToldWhenTheProviderThatItStartedIsPublished() {
    assertThat(providers.acquire(client, notes, "notes", true).provider).isNull();
    publish();
    assertThat(heard).containsExactly("notes published=true");
    assertThat(providers.acquire(client, notes, "notes", true).provider).isSameAs(binder);
  }

  @Test
  void aClientIsToldWhenTheProviderNeverComes() {
    providers.acquire(client, notes, "notes", true);
    device.loop.advance(ContentProviders.PUBLISH_TIMEOUT);
    assertThat(heard).containsExactly("notes published=false");
    assertThat(client.isDead()).isFalse();
  }

  @Test
  void aProviderThatDiesAsItStartsIsStartedAgainAFewTimes() {
    providers.acquire(client, notes, "notes", true);
    for (int launch = 0; launch < ContentProviders.MAX_LAUNCHES; launch++) {
      assertThat(heard).isEmpty();
      kill(device.list.hostOf(notes));
    }
    assertThat(heard).containsExactly("notes published=false");
    assertThat(device.list.hostOf(notes)).isNull();
  }

  @Test
  void aStableClientDiesWithTheProvider() {
    providers.acquire(client, notes, "notes", true);
    kill(publish());
    assertThat(client.isDead()).isTrue();
  }

  @Test
  void anUnstableClientIsOnlyTold() {
    providers.acquire(client, notes, "notes", false);
    kill(publish());
    assertThat(client.isDead()).isFalse();
    assertThat(heard).endsWith("provider died");
  }

  @Test
  void aReleasedReferenceTiesNothing() {
    ContentProviderHolder holder = providers.acquire(client, notes, "notes", true);
    ProcessRecord host = publish();
    providers.release(holder.connection, true);
    kill(host);
    assertThat(client.isDead()).isFalse();
  }

  @Test
  void aProviderThatKeepsAClientWaitingIsNotResponding() {
    IBinder connection = providers.acquire(client, notes, "notes", false).connection;
    ProcessRecord host = publish();
    providers.notResponding(connection);
    device.loop.advance(ProcessList.TIME_FOR_STACKS);
    assertThat(host.isDead()).isTrue();
  }

  @Test
  void noReferenceOutlivesEitherProcessWhateverDiesWhen() {
    var random = new Random(1);
    List<ProviderConnection> held = new ArrayList<>();
    for (int step = 0; step < 10_000; step++) {
      int app = random.nextInt(4);
      ProviderInfo info =
          FakeProcesses.declare(new ProviderInfo(), "app" + app, 10_010 + app, "Provider");
      ProcessRecord host = device.list.hostOf(info);
      int choice = random.nextInt(8);
      if (choice < 3) {
        int other = (app + 1 + random.nextInt(3)) % 4;
        held.add(
            (ProviderConnection)
                providers.acquire(
                        device.run("app" + other, 10_010 + other),
                        info,
                        "any",
                        random.nextBoolean())
                    .connection);
      } else if (choice < 5 && host != null && host.isAttached()) {
        providers.publish(host, info, binder);
      } else if (choice == 5 && host != null) {
        device.list.exited(host.pid(), 137);
      } else if (choice == 6 && !held.isEmpty()) {
        ProviderConnection connection = held.remove(random.nextInt(held.size()));
        providers.release(connection, connection.stable > 0);
      }
      device.loop.advance(Duration.ofMillis(random.nextInt(3000)));
      for (ProviderConnection connection : held) {
        boolean orphaned = connection.provider.host.isDead();
        if (connection.client.isDead()) {
          assertThat(orphaned || !connection.provider.connections.containsValue(connection))
              .isTrue();
        } else if (orphaned) {
          assertThat(connection.awaited).isEmpty();
          assertThat(connection.stable == 0 || connection.provider.published == null).isTrue();
        }
      }
      held.removeIf(connection -> connection.client.isDead() || connection.provider.host.isDead());
    }
    device.list.all().forEach(this::kill);
    var dump = new StringWriter();
    providers.dump(new PrintWriter(dump));
    assertThat(dump.toString()).doesNotContain("ContentProviderRecord");
    assertThat(device.loop.pendingCount()).isZero();
  }

  private ProcessRecord publish() {
    ProcessRecord host = device.run("notes", 10_001);
    providers.publish(host, notes, binder);
    return host;
  }

  private void kill(ProcessRecord process) {
    device.list.kill(process, ApplicationExitInfo.REASON_OTHER, "test");
    device.loop.runUntilIdle();
  }
}

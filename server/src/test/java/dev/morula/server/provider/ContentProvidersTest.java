package dev.morula.server.provider;

import static org.assertj.core.api.Assertions.assertThat;

import android.app.ApplicationExitInfo;
import android.app.ContentProviderHolder;
import android.content.ContentProviderNative;
import android.content.IContentProvider;
import android.content.pm.ProviderInfo;
import android.os.Binder;
import android.os.IBinder;
import dev.morula.server.process.FakeProcesses;
import dev.morula.server.process.ProcessRecord;
import java.util.ArrayList;
import java.util.List;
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

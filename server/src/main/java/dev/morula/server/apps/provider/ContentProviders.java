package dev.morula.server.apps.provider;

import android.app.ApplicationExitInfo;
import android.app.ContentProviderHolder;
import android.content.ComponentName;
import android.content.IContentProvider;
import android.content.pm.ProviderInfo;
import android.os.IBinder;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.apps.process.StoppedPackage;
import dev.morula.server.apps.process.Timeouts;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.state.Permissions;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The running providers, and who uses them. */
public final class ContentProviders implements ProcessListener {
  /** {@code ContentResolver.CONTENT_PROVIDER_PUBLISH_TIMEOUT_MILLIS}, after a process's start. */
  static final Duration PUBLISH_TIMEOUT = Timeouts.ofSeconds(20);

  /** AOSP's {@code ContentProviderRecord.MAX_RETRY_COUNT}, and the first try. */
  static final int MAX_LAUNCHES = 4;

  private record Key(ComponentName name, int uid) {
    static Key of(ProviderInfo info) {
      return new Key(info.getComponentName(), info.applicationInfo.uid);
    }
  }

  private final Loop loop;
  private final ProcessList processes;
  private final Map<Key, ProviderRecord> running = new LinkedHashMap<>();

  public ContentProviders(Loop loop, ProcessList processes) {
    this.loop = loop;
    this.processes = processes;
  }

  /**
   * Throws unless {@code uid} may use the provider in some way. Each call is checked again there.
   */
  public static void enforceAccess(ProviderInfo info, Caller caller, Permissions permissions) {
    String read = permissions.denial(info, info.readPermission, caller.uid());
    String write = permissions.denial(info, info.writePermission, caller.uid());
    boolean byPath =
        info.exported
            && info.pathPermissions != null
            && Stream.of(info.pathPermissions)
                .anyMatch(
                    path ->
                        permissions.isGranted(path.getReadPermission(), caller.uid())
                            || permissions.isGranted(path.getWritePermission(), caller.uid()));
    if (read != null && write != null && !byPath) {
      throw new SecurityException(
          "Permission Denial: opening provider "
              + info.name
              + " (pid="
              + caller.pid()
              + ", uid="
              + caller.uid()
              + ") "
              + (info.exported ? read + " or " + info.writePermission : "that is " + read));
    }
  }

  /** Connects a client. If the holder has no provider yet, the client is told when it has. */
  public ContentProviderHolder acquire(
      ProcessRecord client, ProviderInfo info, String authority, boolean stable) {
    if (client.uid() == info.applicationInfo.uid
        && (info.multiprocess || client.name().equals(info.processName))) {
      var local = new ContentProviderHolder(info);
      local.mLocal = true;
      return local;
    }
    ProviderRecord provider = running.get(Key.of(info));
    if (provider == null) {
      provider = launch(info);
    }
    ProviderConnection connection = provider.connections.get(client);
    if (connection == null) {
      connection = new ProviderConnection(provider, client);
      provider.connections.put(client, connection);
    }
    adjust(connection, stable ? 1 : 0, stable ? 0 : 1);
    if (provider.published == null) {
      connection.awaited.add(authority);
    }
    return provider.holder(connection);
  }

  private ProviderRecord launch(ProviderInfo info) {
    var provider = new ProviderRecord(info, processes.obtain(info, "content provider"));
    running.put(Key.of(info), provider);
    awaitPublishing(provider);
    return provider;
  }

  private void awaitPublishing(ProviderRecord provider) {
    provider.launches++;
    provider.publishTimeout =
        loop.schedule(
            PUBLISH_TIMEOUT,
            () -> {
              provider.launches = MAX_LAUNCHES;
              processes.kill(
                  provider.host,
                  ApplicationExitInfo.REASON_INITIALIZATION_FAILURE,
                  "timeout publishing content providers");
            });
    // A process that has yet to attach gets its providers along with its application.
    processes.send(provider.host, thread -> thread.scheduleInstallProvider(provider.info));
  }

  /**
   * A client has found the provider's process dead, and asks for it again before zygote has
   * reported that.
   */
  void foundDead(ProviderConnection connection) {
    ProviderRecord provider = connection.provider;
    if (running.remove(Key.of(provider.info), provider)) {
      provider.connections.values().forEach(this::sever);
    }
  }

  @Override
  public void forceStopped(StoppedPackage stopped) {
    running.values().stream()
        .filter(provider -> stopped.covers(provider.info.applicationInfo))
        .forEach(provider -> provider.launches = MAX_LAUNCHES);
  }

  /** A process offers a provider that the package manager says is its own. */
  public void publish(ProcessRecord host, ProviderInfo info, IContentProvider binder) {
    ProviderRecord provider =
        running.computeIfAbsent(Key.of(info), name -> new ProviderRecord(info, host));
    if (provider.published == null) {
      provider.published = binder;
      provider.stopWaiting();
      provider.connections.values().forEach(this::answerWaiting);
    }
  }

  /** Returns false if the provider has died meanwhile. */
  public boolean changeReferences(@Nullable IBinder token, int stable, int unstable) {
    ProviderConnection connection = ProviderConnection.forToken(token);
    adjust(connection, stable, unstable);
    return !connection.provider.host.isDead();
  }

  public void release(@Nullable IBinder token, boolean stable) {
    adjust(ProviderConnection.forToken(token), stable ? -1 : 0, stable ? 0 : -1);
  }

  /** A client has waited too long for a call to the provider. */
  public void notResponding(@Nullable IBinder token) {
    processes.notResponding(
        ProviderConnection.forToken(token).provider.host, "ContentProvider not responding");
  }

  private static void adjust(ProviderConnection connection, int stable, int unstable) {
    if (connection.stable + stable < 0 || connection.unstable + unstable < 0) {
      throw new IllegalStateException(
          "More references to " + connection.provider.info.name + " released than held");
    }
    connection.stable += stable;
    connection.unstable += unstable;
    if (connection.stable + connection.unstable == 0) {
      connection.provider.connections.remove(connection.client, connection);
    }
  }

  private void answerWaiting(ProviderConnection connection) {
    ProviderRecord provider = connection.provider;
    for (String authority : connection.awaited) {
      processes.send(
          connection.client,
          thread ->
              thread.notifyContentProviderPublishStatus(
                  provider.holder(connection),
                  authority,
                  provider.host.userId(),
                  provider.published != null));
    }
    connection.awaited.clear();
  }

  @Override
  public void died(ProcessRecord process) {
    for (ProviderRecord provider : List.copyOf(running.values())) {
      provider.connections.remove(process);
      if (provider.host != process) {
        continue;
      }
      provider.stopWaiting();
      if (provider.published == null
          && !provider.connections.isEmpty()
          && provider.launches < MAX_LAUNCHES) {
        provider.host = processes.obtain(provider.info, "content provider");
        awaitPublishing(provider);
      } else {
        running.remove(Key.of(provider.info));
        provider.connections.values().forEach(this::sever);
      }
    }
  }

  /** A provider is as important as its clients, up to visible. The system's use does not count. */
  @Override
  public Importance importanceOf(ProcessRecord process) {
    return running.values().stream()
        .filter(provider -> provider.host == process && !process.isSystemServer())
        .flatMap(provider -> provider.connections.keySet().stream())
        .filter(client -> !client.isSystemServer())
        .map(client -> processes.importanceOf(client).lent())
        .min(Comparator.naturalOrder())
        .orElse(Importance.CACHED);
  }

  private void sever(ProviderConnection connection) {
    ProviderRecord provider = connection.provider;
    IContentProvider published = provider.published;
    if (published == null) {
      answerWaiting(connection);
    } else if (connection.stable > 0 && !connection.client.isSystemServer()) {
      String reason =
          "depends on provider "
              + provider.info.getComponentName().flattenToShortString()
              + " in dying proc "
              + provider.host.name();
      loop.post(
          () ->
              processes.kill(
                  connection.client, ApplicationExitInfo.REASON_DEPENDENCY_DIED, reason));
    } else {
      processes.send(
          connection.client, thread -> thread.unstableProviderDied(published.asBinder()));
    }
  }

  public void dump(PrintWriter out) {
    out.println("ACTIVITY MANAGER CONTENT PROVIDERS (dumpsys activity providers)");
    for (ProviderRecord provider : running.values()) {
      out.printf(
          "  * ContentProviderRecord{%x u%d %s}%n",
          System.identityHashCode(provider),
          provider.host.userId(),
          provider.info.getComponentName().flattenToShortString());
      out.println("    proc=" + provider.host);
      out.println(
          "    authority="
              + provider.info.authority
              + " published="
              + (provider.published != null));
      provider
          .connections
          .values()
          .forEach(
              connection ->
                  out.println(
                      "      -> "
                          + connection.client.toShortString()
                          + " s"
                          + connection.stable
                          + " u"
                          + connection.unstable));
    }
  }
}

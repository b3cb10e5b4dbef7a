package dev.morula.server.apps.provider;

import android.app.ContentProviderHolder;
import android.content.IContentProvider;
import android.content.pm.ProviderInfo;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.core.Loop;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A provider that is awaited, or published for the rest of its process's life. */
final class ProviderRecord {
  final ProviderInfo info;
  ProcessRecord host;

  /** How often its process has been started for it. */
  int launches;

  final Map<ProcessRecord, ProviderConnection> connections = new LinkedHashMap<>();
  @Nullable IContentProvider published;
  Loop.@Nullable Timer publishTimeout;

  ProviderRecord(ProviderInfo info, ProcessRecord host) {
    this.info = info;
    this.host = host;
  }

  ContentProviderHolder holder(@Nullable ProviderConnection connection) {
    var holder = new ContentProviderHolder(info);
    holder.provider = published;
    holder.connection = connection;
    holder.noReleaseNeeded = host.isSystemServer();
    return holder;
  }

  void stopWaiting() {
    if (publishTimeout != null) {
      publishTimeout.cancel();
      publishTimeout = null;
    }
  }
}

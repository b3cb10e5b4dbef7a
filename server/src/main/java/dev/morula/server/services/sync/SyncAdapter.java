package dev.morula.server.services.sync;

import android.content.ComponentName;
import android.content.SyncAdapterType;
import com.android.internal.R;
import dev.morula.server.packages.state.DeclaredServices;
import java.util.List;

/** An app's service that syncs one provider for one type of account. */
record SyncAdapter(SyncAdapterType type, ComponentName service, int uid) {
  static final String ACTION = "android.content.SyncAdapter";

  static List<SyncAdapter> read(DeclaredServices services) {
    return services.read(
        ACTION,
        "sync-adapter",
        R.styleable.SyncAdapter,
        (service, it) ->
            new SyncAdapter(
                new SyncAdapterType(
                    it.getString(R.styleable.SyncAdapter_contentAuthority),
                    it.getString(R.styleable.SyncAdapter_accountType),
                    it.getBoolean(R.styleable.SyncAdapter_userVisible, true),
                    it.getBoolean(R.styleable.SyncAdapter_supportsUploading, true),
                    it.getBoolean(R.styleable.SyncAdapter_isAlwaysSyncable, false),
                    it.getBoolean(R.styleable.SyncAdapter_allowParallelSyncs, false),
                    it.getString(R.styleable.SyncAdapter_settingsActivity),
                    service.packageName),
                service.getComponentName(),
                service.applicationInfo.uid));
  }
}

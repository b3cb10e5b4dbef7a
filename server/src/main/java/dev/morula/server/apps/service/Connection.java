package dev.morula.server.apps.service;

import android.app.IServiceConnection;
import android.content.Context;
import dev.morula.server.apps.process.ProcessRecord;

/** One {@code bindService}, with its {@code Context.BIND_*} flags. */
record Connection(
    ServiceBinding binding, ProcessRecord client, IServiceConnection callback, long flags) {
  boolean autoCreates() {
    return (flags & Context.BIND_AUTO_CREATE) != 0;
  }

  boolean lendsImportance() {
    return (flags & Context.BIND_WAIVE_PRIORITY) == 0;
  }
}

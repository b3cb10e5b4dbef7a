package dev.morula.server.apps.am;

import android.app.servertransaction.ClientTransaction;
import android.app.servertransaction.ConfigurationChangeItem;
import android.content.Context;
import android.content.Intent;
import android.content.res.Configuration;
import android.os.LocaleList;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.packages.locale.AppLocales;
import dev.morula.server.windows.config.GlobalConfiguration;

/** Tells processes, and receivers, of a new configuration. It belongs to the loop. */
final class ProcessConfigurations {
  private final GlobalConfiguration global;
  private final AppLocales locales;
  private final ProcessList processes;
  private final Broadcasts broadcasts;
  private LocaleList announcedLocales;

  ProcessConfigurations(
      GlobalConfiguration global,
      AppLocales locales,
      ProcessList processes,
      Broadcasts broadcasts) {
    this.global = global;
    this.locales = locales;
    this.processes = processes;
    this.broadcasts = broadcasts;
    announcedLocales = global.get().getLocales();
  }

  void localesChanged(String packageName) {
    Configuration configuration = global.get();
    // The device's sequence number has not moved, so the process would drop it as stale.
    configuration.seq = 0;
    processes.all().stream()
        .filter(process -> process.info().packageName.equals(packageName))
        .forEach(process -> sendConfiguration(process, configuration));
  }

  private void sendConfiguration(ProcessRecord process, Configuration device) {
    Configuration own = locales.applyTo(process.info().packageName, device);
    processes.send(
        process,
        thread -> {
          var transaction = new ClientTransaction(thread);
          transaction.addTransactionItem(
              new ConfigurationChangeItem(own, Context.DEVICE_ID_DEFAULT));
          thread.scheduleTransaction(transaction);
        });
  }

  void changed(Configuration configuration) {
    if (!configuration.getLocales().equals(announcedLocales)) {
      announcedLocales = configuration.getLocales();
      broadcasts.send(
          Broadcast.fromSystem(
              new Intent(Intent.ACTION_LOCALE_CHANGED).addFlags(Intent.FLAG_RECEIVER_FOREGROUND)));
    }
    processes.all().forEach(process -> sendConfiguration(process, configuration));
    broadcasts.send(
        Broadcast.fromSystem(
            new Intent(Intent.ACTION_CONFIGURATION_CHANGED)
                .addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY | Intent.FLAG_RECEIVER_FOREGROUND)));
  }
}

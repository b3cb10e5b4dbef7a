package dev.morula.server.am;

import android.Manifest;
import android.app.ActivityThread;
import android.app.IApplicationThread;
import android.app.IInstrumentationWatcher;
import android.app.IUiAutomationConnection;
import android.content.ComponentName;
import android.content.ContentResolver;
import android.content.Context;
import android.content.res.Configuration;
import android.os.Binder;
import android.os.Bundle;
import android.provider.Settings;
import dev.morula.server.config.GlobalConfiguration;
import dev.morula.server.core.Caller;
import dev.morula.server.instrumentation.Instrumentations;
import dev.morula.server.instrumentation.Run;
import dev.morula.server.task.ActivityTaskManagerService;
import org.jspecify.annotations.Nullable;

/**
 * The {@code activity} service. Its superclasses serve one subject each, and it serves the rest.
 */
final class ActivityManagerFacade extends PendingIntentCalls {
  ActivityManagerFacade(ActivityManagerParts parts) {
    super(parts);
  }

  @Override
  public Configuration getConfiguration() {
    return localServices.get(GlobalConfiguration.class).get();
  }

  @Override
  public int checkPermission(String permission, int pid, int uid) {
    return permissions().check(permission, uid);
  }

  @Override
  public int checkPermissionForDevice(String permission, int pid, int uid, int deviceId) {
    return permissions().check(permission, uid);
  }

  @Override
  public boolean startInstrumentation(
      ComponentName name,
      @Nullable String profileFile,
      int flags,
      @Nullable Bundle arguments,
      @Nullable IInstrumentationWatcher watcher,
      @Nullable IUiAutomationConnection automation,
      int userId,
      @Nullable String abi) {
    Instrumentations runs = localServices.get(Instrumentations.class);
    Run run =
        runs.prepare(
            name,
            permissions().incomingUser(Caller.current(), userId, "startInstrumentation"),
            arguments,
            watcher,
            _ -> automation);
    if (run != null) {
      loop.run(() -> runs.start(run));
    }
    return run != null;
  }

  @Override
  public void addInstrumentationResults(IApplicationThread thread, @Nullable Bundle results) {
    Caller caller = Caller.current();
    loop.run(
        () ->
            localServices
                .get(Instrumentations.class)
                .addResults(processes.ofCaller(thread, caller), results));
  }

  @Override
  public void finishInstrumentation(
      IApplicationThread thread, int resultCode, @Nullable Bundle results) {
    Caller caller = Caller.current();
    loop.run(
        () ->
            localServices
                .get(Instrumentations.class)
                .finish(processes.ofCaller(thread, caller), resultCode, results));
  }

  @Override
  public boolean isUserAMonkey() {
    return localServices.get(ActivityTaskManagerService.class).hasStartFilter();
  }

  /** Of the configuration, the locales and the font scale are the user's to set. */
  @Override
  public boolean updateConfiguration(@Nullable Configuration wanted) {
    permissions()
        .enforce(
            Manifest.permission.CHANGE_CONFIGURATION, Caller.current(), "updateConfiguration()");
    Context context = ActivityThread.currentActivityThread().getSystemContext();
    ContentResolver settings = context.getContentResolver();
    Binder.withCleanCallingIdentity(
        () -> {
          if (wanted != null && !wanted.getLocales().isEmpty()) {
            Settings.System.putString(
                settings, Settings.System.SYSTEM_LOCALES, wanted.getLocales().toLanguageTags());
          }
          if (wanted != null && wanted.fontScale > 0) {
            Settings.System.putFloat(settings, Settings.System.FONT_SCALE, wanted.fontScale);
          }
        });
    return true;
  }

  @Override
  public void updatePersistentConfiguration(Configuration wanted) {
    updateConfiguration(wanted);
  }

  @Override
  public void updatePersistentConfigurationWithAttribution(
      Configuration wanted, String callingPackage, @Nullable String tag) {
    updateConfiguration(wanted);
  }
}

package dev.morula.server.apps.process;

import static java.util.Objects.requireNonNull;

import android.app.AlertDialog;
import android.app.ApplicationExitInfo;
import android.app.Dialog;
import android.content.Context;
import android.provider.Settings;
import android.util.Slog;
import android.view.WindowManager;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.state.Packages;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Tells the user of an app in front that hangs, or that keeps crashing. On the loop. */
public final class ErrorDialogs implements ProcessListener {
  /** AOSP's {@code ActivityManagerConstants.MIN_CRASH_INTERVAL}. A first crash shows nothing. */
  private static final Duration REPEATED_WITHIN = Duration.ofMinutes(2);

  private final Context context;
  private final Loop loop;
  private final ProcessList processes;
  private final Map<String, Duration> lastCrash = new HashMap<>();
  private final Set<ProcessRecord> hung = new HashSet<>();

  /** By package, so that an app has one dialog at most. Only the main thread touches it. */
  private final Map<String, Dialog> showing = new HashMap<>();

  public ErrorDialogs(Context context, Loop loop, ProcessList processes) {
    this.context = context;
    this.loop = loop;
    this.processes = processes;
  }

  @Override
  public void crashed(ProcessRecord process) {
    Duration previous = lastCrash.put(process.info().packageName, loop.now());
    boolean repeated =
        previous != null && loop.now().minus(previous).compareTo(REPEATED_WITHIN) < 0;
    if (repeated && processes.importanceOf(process).isOnScreen() && !areHidden()) {
      show(
          process,
          com.android.internal.R.string.aerr_application_repeated,
          dialog -> dialog.setPositiveButton(closeApp(), null));
    }
  }

  @Override
  public void notResponding(ProcessRecord process) {
    if (areHidden()) {
      loop.schedule(
          ProcessList.TIME_FOR_STACKS,
          () -> processes.kill(process, ApplicationExitInfo.REASON_ANR, "anr"));
      return;
    }
    hung.add(process);
    show(
        process,
        com.android.internal.R.string.anr_application_process,
        dialog ->
            dialog
                .setPositiveButton(
                    closeApp(),
                    (_, _) ->
                        loop.post(
                            () ->
                                processes.kill(
                                    process,
                                    ApplicationExitInfo.REASON_ANR,
                                    "user request after error")))
                .setNegativeButton(com.android.internal.R.string.wait, null));
  }

  @Override
  public void attached(ProcessRecord process) {
    dismiss(process.info().packageName);
  }

  @Override
  public void died(ProcessRecord process) {
    if (hung.remove(process)) {
      dismiss(process.info().packageName);
    }
  }

  @Override
  public void forceStopped(StoppedPackage stopped) {
    if (stopped.name() != null) {
      lastCrash.remove(stopped.name());
      dismiss(stopped.name());
    }
  }

  public void factoryTestFailed() {
    String message = context.getString(com.android.internal.R.string.factorytest_no_action);
    Slog.e("ActivityManager", message);
    show(
        Packages.PLATFORM,
        dialog ->
            dialog
                .setTitle(com.android.internal.R.string.factorytest_failed)
                .setMessage(message)
                .setPositiveButton(android.R.string.ok, null));
  }

  /** The framework has these words only for a layout, so its R class has no name for them. */
  private int closeApp() {
    return context.getResources().getIdentifier("aerr_close_app", "string", Packages.PLATFORM);
  }

  private boolean areHidden() {
    return Settings.Global.getInt(
            context.getContentResolver(), Settings.Global.HIDE_ERROR_DIALOGS, 0)
        != 0;
  }

  private void show(ProcessRecord process, int title, Consumer<AlertDialog.Builder> addButtons) {
    show(
        process.info().packageName,
        dialog ->
            addButtons.accept(
                dialog.setTitle(
                    context.getString(
                        title, process.info().loadLabel(context.getPackageManager())))));
  }

  private void show(String packageName, Consumer<AlertDialog.Builder> fill) {
    onMainThread(
        () -> {
          if (showing.containsKey(packageName)) {
            return;
          }
          var builder =
              new AlertDialog.Builder(
                  context, android.R.style.Theme_DeviceDefault_Light_Dialog_Alert);
          fill.accept(builder);
          AlertDialog dialog =
              builder
                  .setOnDismissListener(dismissed -> showing.remove(packageName, dismissed))
                  .create();
          requireNonNull(dialog.getWindow()).setType(WindowManager.LayoutParams.TYPE_SYSTEM_ALERT);
          dialog.show();
          showing.put(packageName, dialog);
        });
  }

  private void dismiss(String packageName) {
    onMainThread(
        () -> {
          Dialog dialog = showing.remove(packageName);
          if (dialog != null) {
            dialog.dismiss();
          }
        });
  }

  /** The label is an app's, and nothing in it may end system_server. */
  private void onMainThread(Runnable action) {
    context
        .getMainExecutor()
        .execute(
            () -> {
              try {
                action.run();
              } catch (RuntimeException e) {
                Slog.e("ActivityManager", "Cannot show an error dialog", e);
              }
            });
  }
}

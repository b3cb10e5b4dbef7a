package dev.morula.server.windows.lifecycle;

import static java.util.Objects.requireNonNull;

import android.app.ActivityManager;
import android.app.IActivityClientController;
import android.app.servertransaction.ActivityConfigurationChangeItem;
import android.app.servertransaction.ActivityRelaunchItem;
import android.app.servertransaction.ActivityResultItem;
import android.app.servertransaction.ClientTransaction;
import android.app.servertransaction.ClientTransactionItem;
import android.app.servertransaction.DestroyActivityItem;
import android.app.servertransaction.LaunchActivityItem;
import android.app.servertransaction.MoveToDisplayItem;
import android.app.servertransaction.NewIntentItem;
import android.app.servertransaction.PauseActivityItem;
import android.app.servertransaction.ResumeActivityItem;
import android.app.servertransaction.StartActivityItem;
import android.app.servertransaction.StopActivityItem;
import android.app.servertransaction.TopResumedActivityChangeItem;
import android.app.servertransaction.TransferSplashScreenViewStateItem;
import android.content.Context;
import android.content.res.Configuration;
import android.graphics.Rect;
import android.os.Binder;
import android.util.MergedConfiguration;
import android.view.SurfaceControl;
import android.window.ActivityWindowInfo;
import android.window.SplashScreenView;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Speaks to activities in Android's own transactions. */
public final class ClientTransactions implements ActivityClients {
  private final ProcessList processes;
  private final Supplier<IActivityClientController> controller;

  public ClientTransactions(ProcessList processes, Supplier<IActivityClientController> controller) {
    this.processes = processes;
    this.controller = controller;
  }

  @Override
  public void launch(ActivityRecord activity, Mail mail) {
    var launch =
        new LaunchActivityItem(
            activity.token,
            activity.intent,
            activity.ident(),
            activity.info,
            activity.reportedConfiguration,
            overrideConfiguration(activity),
            Context.DEVICE_ID_DEFAULT,
            activity.origin.packageName(),
            /* voiceInteractor= */ null,
            ActivityManager.PROCESS_STATE_TOP,
            activity.savedState,
            activity.persistentState,
            orNull(mail.results()),
            orNull(mail.intents()),
            activity.sceneTransition,
            activity.isForward,
            /* profilerInfo= */ null,
            /* assistToken= */ new Binder(),
            controller.get(),
            /* shareableActivityToken= */ new Binder(),
            /* launchedFromBubble= */ false,
            /* taskFragmentToken= */ null,
            /* initialCallerInfoAccessToken= */ new Binder(),
            windowInfo(activity));
    activity.sceneTransition = null;
    send(activity, List.of(launch, finalState(activity)));
  }

  @Override
  public void relaunch(ActivityRecord activity, int changes, Mail mail) {
    activity.overrideSequence++;
    var configuration =
        new MergedConfiguration(activity.reportedConfiguration, overrideConfiguration(activity));
    var relaunch =
        new ActivityRelaunchItem(
            activity.token,
            orNull(mail.results()),
            orNull(mail.intents()),
            changes,
            configuration,
            /* preserveWindow= */ false,
            windowInfo(activity));
    send(activity, List.of(relaunch, finalState(activity)));
  }

  @Override
  public void configurationChanged(ActivityRecord activity) {
    activity.overrideSequence++;
    Configuration configuration = overrideConfiguration(activity);
    send(
        activity,
        List.of(
            new ActivityConfigurationChangeItem(
                activity.token, configuration, windowInfo(activity))));
  }

  @Override
  public void movedToDisplay(ActivityRecord activity) {
    activity.overrideSequence++;
    send(
        activity,
        List.of(
            new MoveToDisplayItem(
                activity.token,
                activity.reportedDisplayId,
                overrideConfiguration(activity),
                windowInfo(activity))));
  }

  @Override
  public void start(ActivityRecord activity) {
    send(activity, List.of(new StartActivityItem(activity.token, null)));
  }

  @Override
  public void resume(ActivityRecord activity, Mail mail) {
    List<ClientTransactionItem> items = itemsFor(activity, mail);
    items.add(finalState(activity));
    send(activity, items);
  }

  @Override
  public void deliver(ActivityRecord activity, Mail mail) {
    send(activity, itemsFor(activity, mail));
  }

  @Override
  public void topResumedChanged(ActivityRecord activity, boolean onTop) {
    send(activity, List.of(new TopResumedActivityChangeItem(activity.token, onTop)));
  }

  @Override
  public void pause(ActivityRecord activity, boolean userLeaving) {
    send(
        activity,
        List.of(
            new PauseActivityItem(
                activity.token,
                activity.finishing,
                userLeaving,
                /* dontReport= */ false,
                /* autoEnteringPip= */ false)));
  }

  @Override
  public void stop(ActivityRecord activity) {
    send(activity, List.of(new StopActivityItem(activity.token)));
  }

  @Override
  public void destroy(ActivityRecord activity) {
    send(activity, List.of(new DestroyActivityItem(activity.token, activity.finishing)));
  }

  /**
   * The app draws the view from now on. The layer that it is given to hide stands for a window that
   * has gone already.
   */
  public void handOverSplashScreen(
      ActivityRecord activity, SplashScreenView.SplashScreenViewParcelable view) {
    if (activity.hasInstance && !activity.finishing) {
      SurfaceControl leash =
          new SurfaceControl.Builder().setName("Splash Screen").setContainerLayer().build();
      send(activity, List.of(new TransferSplashScreenViewStateItem(activity.token, view, leash)));
      leash.release();
    }
  }

  private static List<ClientTransactionItem> itemsFor(ActivityRecord activity, Mail mail) {
    List<ClientTransactionItem> items = new ArrayList<>();
    if (!mail.results().isEmpty()) {
      items.add(new ActivityResultItem(activity.token, mail.results()));
    }
    if (!mail.intents().isEmpty()) {
      items.add(
          new NewIntentItem(
              activity.token, mail.intents(), activity.state == ActivityState.RESUMED));
    }
    return items;
  }

  private static ClientTransactionItem finalState(ActivityRecord activity) {
    boolean forward = activity.isForward;
    activity.isForward &= activity.state != ActivityState.RESUMED;
    return activity.state == ActivityState.RESUMED
        ? new ResumeActivityItem(
            activity.token,
            ActivityManager.PROCESS_STATE_TOP,
            forward,
            /* shouldSendCompatFakeFocus= */ false)
        : new PauseActivityItem(activity.token);
  }

  public static Configuration overrideConfiguration(ActivityRecord activity) {
    var configuration = new Configuration(activity.reportedConfiguration);
    configuration.seq = activity.overrideSequence;

    configuration.windowConfiguration.setActivityType(TaskInfos.activityType(activity.task()));
    return configuration;
  }

  private static ActivityWindowInfo windowInfo(ActivityRecord activity) {
    Rect bounds = activity.reportedConfiguration.windowConfiguration.getBounds();
    var info = new ActivityWindowInfo();
    info.set(/* isEmbedded= */ false, bounds, bounds);
    return info;
  }

  /** An activity that gets an empty list, and not null, is paused and resumed for it. */
  private static <T> @Nullable List<T> orNull(List<T> items) {
    return items.isEmpty() ? null : items;
  }

  private void send(ActivityRecord activity, List<ClientTransactionItem> items) {
    processes.send(
        requireNonNull(activity.process),
        thread -> {
          var transaction = new ClientTransaction(thread);
          items.forEach(transaction::addTransactionItem);
          thread.scheduleTransaction(transaction);
        });
  }
}

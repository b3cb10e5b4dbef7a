package dev.morula.runtime.doctor;

import android.accessibilityservice.AccessibilityService;
import android.accessibilityservice.AccessibilityServiceInfo;
import android.accounts.Account;
import android.accounts.AccountManager;
import android.app.Activity;
import android.app.job.JobInfo;
import android.content.Context;
import android.content.Intent;
import android.database.sqlite.SQLiteDatabase;
import android.media.MediaRecorder;
import android.media.session.MediaSession;
import android.os.Bundle;
import android.os.Handler;
import dev.morula.runtime.link.Counts;
import org.jspecify.annotations.Nullable;

/** The public methods that work, but whose result can differ from a phone's. */
@Counts(
    feature = "the delay of an inexact alarm",
    methods = {
      "android.app.AlarmManager#set",
      "android.app.AlarmManager#setAndAllowWhileIdle",
      "android.app.AlarmManager#setInexactRepeating",
      "android.app.AlarmManager#setRepeating",
      "android.app.AlarmManager#setWindow"
    })
@Counts(
    feature = "dragging a pinned window, and its actions",
    methods = "android.app.Activity#enterPictureInPictureMode")
@Counts(
    feature = "a swipe that shows hidden bars",
    methods = "android.view.InsetsController#setSystemBarsBehavior")
@Counts(
    feature = "a HardwareBuffer that two processes share",
    methods = "android.hardware.HardwareBuffer#writeToParcel")
@Counts(
    feature = "pictures and conversations in the shade",
    methods = {
      "android.app.Notification$BigPictureStyle#bigPicture",
      "android.app.Notification$MessagingStyle#addMessage"
    })
@Counts(
    feature = "the task that ActivityOptions choose",
    methods = {
      "android.app.ActivityOptions#makeTaskLaunchBehind",
      "android.app.ActivityOptions#setLaunchTaskId"
    })
@Counts(
    feature = "an exit's trace",
    methods = "android.app.ApplicationExitInfo#getTraceInputStream")
@Counts(
    feature = "exits and usage from before the last boot",
    methods = {
      "android.app.ActivityManager#getHistoricalProcessExitReasons",
      "android.app.usage.UsageStatsManager#queryUsageStats",
      "android.app.usage.UsageStatsManager#queryEvents"
    })
@Counts(
    feature = "Do Not Disturb over a reboot, and its contacts",
    methods = {
      "android.app.NotificationManager#addAutomaticZenRule",
      "android.app.NotificationManager#setNotificationPolicy"
    })
@Counts(
    feature = "a sync's time limit, and a waiting sync over a reboot",
    methods = "android.content.AbstractThreadedSyncAdapter#getSyncAdapterBinder")
@Counts(
    feature = "a calendar alert's row before it is due",
    methods = "android.provider.CalendarContract$CalendarAlerts#findNextAlarmTime")
@Counts(feature = "a download's Retry-After", methods = "android.app.DownloadManager#enqueue")
@Counts(
    feature = "damage in a sound after its headers",
    methods = {"android.media.MediaPlayer#prepare", "android.media.MediaPlayer#prepareAsync"})
@Counts(feature = "a cubic volume curve", methods = "android.media.MediaPlayer#createVolumeShaper")
@Counts(
    feature = "silencing a recorder in the background",
    methods = {"android.media.AudioRecord#startRecording", "android.media.MediaRecorder#start"})
@Counts(
    feature = "a Visualizer's view of what plays",
    methods = "android.media.audiofx.Visualizer#setEnabled")
@Counts(
    feature = "a SoundPool among the active players",
    methods = "android.media.AudioManager#getActivePlaybackConfigurations")
@Counts(
    feature = "a key's dates of validity",
    methods = {
      "android.security.keystore.KeyGenParameterSpec$Builder#setKeyValidityStart",
      "android.security.keystore.KeyGenParameterSpec$Builder#setKeyValidityForOriginationEnd",
      "android.security.keystore.KeyGenParameterSpec$Builder#setKeyValidityForConsumptionEnd"
    })
@Counts(
    feature = "the check of a key's signature paddings",
    methods = "android.security.keystore.KeyGenParameterSpec$Builder#setSignaturePaddings")
public final class PartialApi {
  private PartialApi() {}

  @Counts(
      feature = "a job that waits for an idle device",
      methods = "android.app.job.JobInfo$Builder#setRequiresDeviceIdle")
  public static boolean isSet(JobInfo.Builder builder, boolean required) {
    return required;
  }

  @Counts(
      feature = "HE-AAC and AAC-ELD, which are written as AAC-LC",
      methods = "android.media.MediaRecorder#setAudioEncoder")
  public static boolean isExtendedAac(MediaRecorder recorder, int encoder) {
    return encoder == MediaRecorder.AudioEncoder.HE_AAC
        || encoder == MediaRecorder.AudioEncoder.AAC_ELD;
  }

  @Counts(
      feature = "starting an app by a media key",
      methods = {
        "android.media.session.MediaSession#setMediaButtonReceiver",
        "android.media.session.MediaSession#setMediaButtonBroadcastReceiver"
      })
  public static boolean isGiven(MediaSession session, @Nullable Object receiver) {
    return receiver != null;
  }

  @Counts(
      feature = "the notification that asks to sign in",
      methods = "android.accounts.AccountManager#getAuthToken")
  public static boolean notifies(
      AccountManager manager,
      Account account,
      String type,
      @Nullable Bundle options,
      boolean notify,
      @Nullable Object callback,
      @Nullable Handler handler) {
    return notify;
  }

  @Counts(
      feature = "a chooser's initial intents and callback",
      methods = "android.content.Intent#migrateExtraStreamToClipData")
  public static boolean isRichChooser(Intent intent, @Nullable Context context) {
    return Intent.ACTION_CHOOSER.equals(intent.getAction())
        && (intent.hasExtra(Intent.EXTRA_INITIAL_INTENTS)
            || intent.hasExtra(Intent.EXTRA_CHOOSER_RESULT_INTENT_SENDER)
            || intent.hasExtra(Intent.EXTRA_CHOSEN_COMPONENT_INTENT_SENDER));
  }

  @Counts(feature = "a URI grant by a broadcast", methods = "android.app.ContextImpl#sendBroadcast")
  public static boolean grants(Object context, Intent intent) {
    return (intent.getFlags()
            & (Intent.FLAG_GRANT_READ_URI_PERMISSION | Intent.FLAG_GRANT_WRITE_URI_PERMISSION))
        != 0;
  }

  @Counts(
      feature = "the check of a database's path in shared storage",
      methods = "android.database.sqlite.SQLiteDatabase#openDatabase")
  public static boolean isShared(String path, SQLiteDatabase.OpenParams params) {
    return path.matches(".*/(sdcard|emulated/\\d+)/(?!Android/).*");
  }

  @Counts(
      feature = "an accessibility service's filter of keys",
      methods = "android.accessibilityservice.AccessibilityService#dispatchServiceConnected")
  public static boolean filtersKeys(AccessibilityService service) {
    AccessibilityServiceInfo info = service.getServiceInfo();
    return info != null
        && (info.flags & AccessibilityServiceInfo.FLAG_REQUEST_FILTER_KEY_EVENTS) != 0;
  }

  @Counts(
      feature = "animations between activities",
      methods = "android.app.Activity#overridePendingTransition")
  public static boolean animates(Activity activity, int enter, int exit, int colour) {
    return enter != 0 || exit != 0;
  }

  @Counts(
      feature = "animations between activities",
      methods = "android.app.Activity#overrideActivityTransition")
  public static boolean animates(Activity activity, int type, int enter, int exit, int colour) {
    return animates(activity, enter, exit, colour);
  }
}

package dev.morula.server.hardware.media;

import android.app.PendingIntent;
import android.content.Intent;
import android.content.pm.ParceledListSlice;
import android.media.MediaMetadata;
import android.media.Rating;
import android.media.VolumeProvider;
import android.media.session.ISessionCallback;
import android.media.session.ISessionController;
import android.media.session.ISessionControllerCallback;
import android.media.session.MediaController;
import android.media.session.PlaybackState;
import android.net.Uri;
import android.os.Bundle;
import android.os.RemoteException;
import android.os.ResultReceiver;
import android.view.KeyEvent;
import dev.morula.runtime.link.Facade;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.hardware.audio.StreamVolumes;
import org.jspecify.annotations.Nullable;

/** One media session, as its controllers see it. */
@Facade
@SuppressWarnings("rawtypes")
final class SessionControllerFacade extends ISessionController.Default {
  private interface Command {
    void send(ISessionCallback app, int pid, int uid) throws RemoteException;
  }

  private final Session session;
  private final StreamVolumes volumes;

  SessionControllerFacade(Session session, StreamVolumes volumes) {
    this.session = session;
    this.volumes = volumes;
  }

  private void tell(Command command) {
    Caller caller = Caller.current();
    Callbacks.tell(session.app, app -> command.send(app, caller.pid(), caller.uid()));
  }

  @Override
  public void registerCallback(String from, ISessionControllerCallback callback) {
    session.controllers.add(callback);
  }

  @Override
  public void unregisterCallback(ISessionControllerCallback callback) {
    session.controllers.remove(callback);
  }

  @Override
  public MediaController.PlaybackInfo getVolumeAttributes() {
    Session.RemoteVolume remote = session.remote;
    if (remote != null) {
      return new MediaController.PlaybackInfo(
          MediaController.PlaybackInfo.PLAYBACK_TYPE_REMOTE,
          remote.control(),
          remote.max(),
          remote.level(),
          session.attributes,
          remote.controlId());
    }
    return new MediaController.PlaybackInfo(
        MediaController.PlaybackInfo.PLAYBACK_TYPE_LOCAL,
        VolumeProvider.VOLUME_CONTROL_ABSOLUTE,
        StreamVolumes.max(stream()),
        volumes.get(stream()),
        session.attributes,
        null);
  }

  @Override
  public void adjustVolume(String from, String opPackageName, int direction, int flags) {
    if (session.remote == null) {
      volumes.adjust(stream(), direction);
    } else {
      tell((app, pid, uid) -> app.onAdjustVolume(from, pid, uid, direction));
    }
  }

  @Override
  public void setVolumeTo(String from, String opPackageName, int level, int flags) {
    if (session.remote == null) {
      volumes.set(stream(), level);
    } else {
      tell((app, pid, uid) -> app.onSetVolumeTo(from, pid, uid, level));
    }
  }

  private int stream() {
    return session.attributes.getVolumeControlStream();
  }

  @Override
  public boolean sendMediaButton(String from, KeyEvent key) {
    Intent button = new Intent(Intent.ACTION_MEDIA_BUTTON).putExtra(Intent.EXTRA_KEY_EVENT, key);
    tell((app, pid, uid) -> app.onMediaButtonFromController(from, pid, uid, button));
    return true;
  }

  @Override
  public String getPackageName() {
    return session.packageName;
  }

  @Override
  public String getTag() {
    return session.tag;
  }

  @Override
  public @Nullable Bundle getSessionInfo() {
    return session.info;
  }

  @Override
  public @Nullable PendingIntent getLaunchPendingIntent() {
    return session.launchIntent;
  }

  @Override
  public long getFlags() {
    return session.flags;
  }

  @Override
  public @Nullable MediaMetadata getMetadata() {
    return session.metadata;
  }

  @Override
  public @Nullable PlaybackState getPlaybackState() {
    return session.playback;
  }

  @Override
  public @Nullable ParceledListSlice getQueue() {
    return session.queue;
  }

  @Override
  public @Nullable CharSequence getQueueTitle() {
    return session.queueTitle;
  }

  @Override
  public @Nullable Bundle getExtras() {
    return session.extras;
  }

  @Override
  public int getRatingType() {
    return session.ratingType;
  }

  @Override
  public void sendCommand(
      String from, String command, @Nullable Bundle arguments, @Nullable ResultReceiver result) {
    tell((app, pid, uid) -> app.onCommand(from, pid, uid, command, arguments, result));
  }

  @Override
  public void prepare(String from) {
    tell((app, pid, uid) -> app.onPrepare(from, pid, uid));
  }

  @Override
  public void prepareFromMediaId(String from, String id, @Nullable Bundle extras) {
    tell((app, pid, uid) -> app.onPrepareFromMediaId(from, pid, uid, id, extras));
  }

  @Override
  public void prepareFromSearch(String from, String query, @Nullable Bundle extras) {
    tell((app, pid, uid) -> app.onPrepareFromSearch(from, pid, uid, query, extras));
  }

  @Override
  public void prepareFromUri(String from, Uri uri, @Nullable Bundle extras) {
    tell((app, pid, uid) -> app.onPrepareFromUri(from, pid, uid, uri, extras));
  }

  @Override
  public void play(String from) {
    tell((app, pid, uid) -> app.onPlay(from, pid, uid));
  }

  @Override
  public void playFromMediaId(String from, String id, @Nullable Bundle extras) {
    tell((app, pid, uid) -> app.onPlayFromMediaId(from, pid, uid, id, extras));
  }

  @Override
  public void playFromSearch(String from, String query, @Nullable Bundle extras) {
    tell((app, pid, uid) -> app.onPlayFromSearch(from, pid, uid, query, extras));
  }

  @Override
  public void playFromUri(String from, Uri uri, @Nullable Bundle extras) {
    tell((app, pid, uid) -> app.onPlayFromUri(from, pid, uid, uri, extras));
  }

  @Override
  public void skipToQueueItem(String from, long id) {
    tell((app, pid, uid) -> app.onSkipToTrack(from, pid, uid, id));
  }

  @Override
  public void pause(String from) {
    tell((app, pid, uid) -> app.onPause(from, pid, uid));
  }

  @Override
  public void stop(String from) {
    tell((app, pid, uid) -> app.onStop(from, pid, uid));
  }

  @Override
  public void next(String from) {
    tell((app, pid, uid) -> app.onNext(from, pid, uid));
  }

  @Override
  public void previous(String from) {
    tell((app, pid, uid) -> app.onPrevious(from, pid, uid));
  }

  @Override
  public void fastForward(String from) {
    tell((app, pid, uid) -> app.onFastForward(from, pid, uid));
  }

  @Override
  public void rewind(String from) {
    tell((app, pid, uid) -> app.onRewind(from, pid, uid));
  }

  @Override
  public void seekTo(String from, long position) {
    tell((app, pid, uid) -> app.onSeekTo(from, pid, uid, position));
  }

  @Override
  public void rate(String from, Rating rating) {
    tell((app, pid, uid) -> app.onRate(from, pid, uid, rating));
  }

  @Override
  public void setPlaybackSpeed(String from, float speed) {
    tell((app, pid, uid) -> app.onSetPlaybackSpeed(from, pid, uid, speed));
  }

  @Override
  public void sendCustomAction(String from, String action, @Nullable Bundle extras) {
    tell((app, pid, uid) -> app.onCustomAction(from, pid, uid, action, extras));
  }
}

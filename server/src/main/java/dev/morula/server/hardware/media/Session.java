package dev.morula.server.hardware.media;

import android.app.PendingIntent;
import android.content.ComponentName;
import android.content.pm.ParceledListSlice;
import android.media.AudioAttributes;
import android.media.MediaMetadata;
import android.media.session.ISession;
import android.media.session.ISessionCallback;
import android.media.session.ISessionController;
import android.media.session.ISessionControllerCallback;
import android.media.session.MediaSession;
import android.media.session.ParcelableListBinder;
import android.media.session.PlaybackState;
import android.os.Build;
import android.os.Bundle;
import android.os.IBinder;
import dev.morula.runtime.link.Facade;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.hardware.audio.StreamVolumes;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.PackageRegistry;
import org.jspecify.annotations.Nullable;

/** One media session, as its app sees it. Each field is written by that app alone. */
@Facade
final class Session extends ISession.Default {
  /** The volume of a session that plays elsewhere, which its app keeps. */
  record RemoteVolume(int control, int max, int level, @Nullable String controlId) {}

  final String packageName;
  final String tag;
  final @Nullable Bundle info;
  final ISessionCallback app;
  final Callbacks<ISessionControllerCallback> controllers = new Callbacks<>();
  final MediaSession.Token token;
  private final Sessions sessions;
  private final PackageRegistry registry;

  volatile boolean active;
  volatile @Nullable RemoteVolume remote;
  volatile int flags;
  volatile int ratingType;
  volatile @Nullable PendingIntent launchIntent;
  volatile @Nullable MediaMetadata metadata;
  volatile @Nullable PlaybackState playback;
  volatile @Nullable ParceledListSlice<MediaSession.QueueItem> queue;
  volatile @Nullable CharSequence queueTitle;
  volatile @Nullable Bundle extras;
  volatile AudioAttributes attributes =
      new AudioAttributes.Builder().setUsage(AudioAttributes.USAGE_MEDIA).build();

  Session(
      Sessions sessions,
      PackageRegistry registry,
      StreamVolumes volumes,
      String packageName,
      String tag,
      @Nullable Bundle info,
      ISessionCallback app) {
    this.sessions = sessions;
    this.registry = registry;
    this.packageName = packageName;
    this.tag = tag;
    this.info = info;
    this.app = app;
    token =
        new MediaSession.Token(Caller.current().uid(), new SessionControllerFacade(this, volumes));
  }

  @Override
  public ISessionController getController() {
    return token.getBinder();
  }

  @Override
  public void setActive(boolean active) {
    this.active = active;
    sessions.changed(this);
  }

  @Override
  public void destroySession() {
    active = false;
    if (sessions.remove(this)) {
      controllers.tell(ISessionControllerCallback::onSessionDestroyed);
    }
  }

  @Override
  public void sendEvent(String event, @Nullable Bundle data) {
    controllers.tell(it -> it.onEvent(event, data));
  }

  @Override
  public void setFlags(int flags) {
    this.flags = flags;
  }

  @Override
  public void setRatingType(int type) {
    ratingType = type;
  }

  @Override
  public void setLaunchPendingIntent(@Nullable PendingIntent intent) {
    launchIntent = intent;
  }

  @Override
  public void setPlaybackToLocal(AudioAttributes attributes) {
    this.attributes = attributes;
    setRemote(null);
  }

  @Override
  public void setPlaybackToRemote(int control, int max, @Nullable String controlId) {
    setRemote(new RemoteVolume(control, max, 0, controlId));
  }

  @Override
  public void setCurrentVolume(int level) {
    RemoteVolume old = remote;
    if (old != null) {
      setRemote(new RemoteVolume(old.control(), old.max(), level, old.controlId()));
    }
  }

  private void setRemote(@Nullable RemoteVolume volume) {
    remote = volume;
    controllers.tell(it -> it.onVolumeInfoChanged(getController().getVolumeAttributes()));
  }

  @Override
  public void setMetadata(
      @Nullable MediaMetadata metadata, long duration, @Nullable String description) {
    this.metadata = metadata;
    controllers.tell(it -> it.onMetadataChanged(metadata));
  }

  @Override
  public void setPlaybackState(@Nullable PlaybackState state) {
    playback = state;
    controllers.tell(it -> it.onPlaybackStateChanged(state));
  }

  @Override
  public void resetQueue() {
    setQueue(null);
  }

  @Override
  public IBinder getBinderForSetQueue() {
    return new ParcelableListBinder<>(
        MediaSession.QueueItem.class, items -> setQueue(new ParceledListSlice<>(items)));
  }

  private void setQueue(@Nullable ParceledListSlice<MediaSession.QueueItem> items) {
    queue = items;
    controllers.tell(it -> it.onQueueChanged(items));
  }

  @Override
  public void setQueueTitle(@Nullable CharSequence title) {
    queueTitle = title;
    controllers.tell(it -> it.onQueueTitleChanged(title));
  }

  @Override
  public void setExtras(@Nullable Bundle extras) {
    this.extras = extras;
    controllers.tell(it -> it.onExtrasChanged(extras));
  }

  @Override
  public void setMediaButtonReceiver(@Nullable PendingIntent receiver) {
    if (receiver != null
        && receiver.isActivity()
        && callerTargets(Build.VERSION_CODES.VANILLA_ICE_CREAM)) {
      throw new IllegalArgumentException("The media button receiver cannot be set to an activity.");
    }
  }

  @Override
  public void setMediaButtonBroadcastReceiver(@Nullable ComponentName receiver) {
    if (receiver != null
        && callerTargets(Build.VERSION_CODES.UPSIDE_DOWN_CAKE)
        && registry
                .snapshot(Caller.current().userId())
                .componentInfo(ComponentKind.RECEIVER, receiver, 0)
            == null) {
      throw new IllegalArgumentException("Invalid component name: " + receiver);
    }
  }

  private boolean callerTargets(int sdk) {
    return registry.snapshot().targetsAtLeast(Caller.current().uid(), sdk);
  }
}

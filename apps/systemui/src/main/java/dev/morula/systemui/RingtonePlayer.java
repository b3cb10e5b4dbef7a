package dev.morula.systemui;

import android.content.Context;
import android.media.AudioAttributes;
import android.media.IRingtonePlayer;
import android.media.Ringtone;
import android.media.VolumeShaper;
import android.net.Uri;
import android.os.IBinder;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import android.os.UserHandle;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plays the tones that an app names but may not read, such as one that the user has picked. */
final class RingtonePlayer extends IRingtonePlayer.Stub {
  private final Context context;
  private final Map<IBinder, Ringtone> playing = new HashMap<>();

  RingtonePlayer(Context context) {
    this.context = context;
  }

  @Override
  public void play(
      IBinder token, Uri uri, AudioAttributes attributes, float volume, boolean looping)
      throws RemoteException {
    playWithVolumeShaping(token, uri, attributes, volume, looping, null);
  }

  @Override
  public synchronized void playWithVolumeShaping(
      IBinder token,
      Uri uri,
      AudioAttributes attributes,
      float volume,
      boolean looping,
      VolumeShaper.@Nullable Configuration shape)
      throws RemoteException {
    Ringtone tone = playing.get(token);
    if (tone == null) {
      token.linkToDeath(() -> stop(token), 0);
      tone = new Ringtone(context, /* allowRemote= */ false);
      tone.setAudioAttributesField(attributes);
      tone.setUri(uri, shape);
      tone.createLocalMediaPlayer();
      playing.put(token, tone);
    }
    setPlaybackProperties(token, volume, looping, false);
    tone.play();
  }

  @Override
  public synchronized void setPlaybackProperties(
      IBinder token, float volume, boolean looping, boolean haptics) {
    Ringtone tone = playing.get(token);
    if (tone != null) {
      tone.setVolume(volume);
      tone.setLooping(looping);
    }
  }

  @Override
  public synchronized void stop(IBinder token) {
    Ringtone tone = playing.remove(token);
    if (tone != null) {
      tone.stop();
    }
  }

  @Override
  public synchronized boolean isPlaying(IBinder token) {
    Ringtone tone = playing.get(token);
    return tone != null && tone.isPlaying();
  }

  @Override
  public String getTitle(Uri uri) {
    return Ringtone.getTitle(
        context, uri, /* followSettingsUri= */ false, /* allowRemote= */ false);
  }

  @Override
  public void playAsync(
      Uri uri, UserHandle user, boolean looping, AudioAttributes attributes, float volume) {
    throw new SecurityException("Async playback only available from system UID.");
  }

  @Override
  public void stopAsync() {
    throw new SecurityException("Async playback only available from system UID.");
  }

  @Override
  public ParcelFileDescriptor openRingtone(Uri uri) {
    throw new SecurityException("Uri is not ringtone, alarm, or notification: " + uri);
  }
}

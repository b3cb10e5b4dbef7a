package dev.morula.server.audio;

import android.content.AttributionSource;
import android.content.Intent;
import android.media.AudioAttributes;
import android.media.AudioManager;
import android.media.AudioPlaybackConfiguration;
import android.media.AudioRecordingConfiguration;
import android.media.AudioRoutesInfo;
import android.media.IAudioFocusDispatcher;
import android.media.IAudioRoutesObserver;
import android.media.IAudioService;
import android.media.audiopolicy.IAudioPolicyCallback;
import android.os.IBinder;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The {@code audio} service. */
@Facade
@Ignores(
    reason = "The device has no speaker and no headset",
    methods = {
      "playSoundEffect",
      "playSoundEffectVolume",
      "loadSoundEffects",
      "unloadSoundEffects",
      "isMusicActive",
      "trackPlayer",
      "playerAttributes",
      "playerEvent",
      "releasePlayer",
      "playerSessionId",
      "isBluetoothA2dpOn",
      "isBluetoothScoOn",
      "isHdmiSystemAudioSupported",
      "isSpatializerEnabled",
      "isSpatializerAvailable",
      "getSpatializerImmersiveAudioLevel",
      "registerPlaybackCallback",
      "unregisterPlaybackCallback",
      "registerRecordingCallback",
      "unregisterRecordingCallback",
      "isMasterMute",
      "isVolumeFixed",
      "areNavigationRepeatSoundEffectsEnabled",
      "isHomeSoundEffectEnabled"
    })
final class AudioFacade extends IAudioService.Default {
  private final StreamVolumes volumes;
  private final Consumer<Intent> announce;
  private final FocusStack focus = new FocusStack();
  private volatile int ringerMode = AudioManager.RINGER_MODE_NORMAL;
  private volatile int mode = AudioManager.MODE_NORMAL;
  private volatile boolean speakerphone;
  private volatile boolean microphoneMuted;

  AudioFacade(StreamVolumes volumes, Consumer<Intent> announce) {
    this.volumes = volumes;
    this.announce = announce;
  }

  @Override
  public AudioRoutesInfo startWatchingRoutes(IAudioRoutesObserver observer) {
    return new AudioRoutesInfo();
  }

  @Override
  public List<AudioPlaybackConfiguration> getActivePlaybackConfigurations() {
    return List.of();
  }

  @Override
  public List<AudioRecordingConfiguration> getActiveRecordingConfigurations() {
    return List.of();
  }

  @Override
  public int getLastAudibleStreamVolume(int stream) {
    return volumes.level(stream);
  }

  @Override
  public void adjustVolume(int direction, int flags) {
    volumes.adjust(AudioManager.STREAM_MUSIC, direction);
  }

  @Override
  public void adjustSuggestedStreamVolume(int direction, int stream, int flags) {
    volumes.adjust(StreamVolumes.orMusic(stream), direction);
  }

  @Override
  public int getUiSoundsStreamType() {
    return AudioManager.STREAM_SYSTEM;
  }

  @Override
  public void setMode(int mode, IBinder owner, String callingPackage) {
    this.mode = mode;
  }

  @Override
  public boolean isSpeakerphoneOn() {
    return speakerphone;
  }

  @Override
  public void setSpeakerphoneOn(IBinder owner, boolean on, AttributionSource source) {
    speakerphone = on;
  }

  @Override
  public boolean isMicrophoneMuted() {
    return microphoneMuted;
  }

  @Override
  public void setMicrophoneMute(
      boolean on, String callingPackage, int userId, @Nullable String tag) {
    microphoneMuted = on;
  }

  @Override
  public void unregisterAudioFocusClient(String clientId) {
    focus.abandon(clientId);
  }

  @Override
  public int getRingerModeInternal() {
    return ringerMode;
  }

  @Override
  public int getStreamVolume(int stream) {
    return volumes.get(stream);
  }

  @Override
  public int getStreamMinVolume(int stream) {
    return StreamVolumes.min(stream);
  }

  @Override
  public int getStreamMaxVolume(int stream) {
    return StreamVolumes.max(stream);
  }

  @Override
  public boolean isStreamMute(int stream) {
    return volumes.get(stream) == 0;
  }

  @Override
  public void setStreamVolumeWithAttribution(
      int stream, int level, int flags, String callingPackage, @Nullable String tag) {
    volumes.set(stream, level);
  }

  @Override
  public void adjustStreamVolumeWithAttribution(
      int stream, int direction, int flags, String callingPackage, @Nullable String tag) {
    volumes.adjust(stream, direction);
  }

  @Override
  public int getMode() {
    return mode;
  }

  @Override
  public int getRingerModeExternal() {
    return ringerMode;
  }

  @Override
  public boolean isValidRingerMode(int mode) {
    return mode >= AudioManager.RINGER_MODE_SILENT && mode <= AudioManager.RINGER_MODE_NORMAL;
  }

  @Override
  public void setRingerModeExternal(int mode, String callingPackage) {
    if (!isValidRingerMode(mode)) {
      throw new IllegalArgumentException("Bad ringer mode " + mode);
    }
    ringerMode = mode;
    announce.accept(
        new Intent(AudioManager.RINGER_MODE_CHANGED_ACTION)
            .putExtra(AudioManager.EXTRA_RINGER_MODE, mode));
  }

  @Override
  public int requestAudioFocus(
      AudioAttributes attributes,
      int gain,
      IBinder owner,
      @Nullable IAudioFocusDispatcher dispatcher,
      String clientId,
      String callingPackage,
      @Nullable String tag,
      int flags,
      @Nullable IAudioPolicyCallback policy,
      int sdk) {
    focus.request(clientId, dispatcher, owner, gain);
    return AudioManager.AUDIOFOCUS_REQUEST_GRANTED;
  }

  @Override
  public int abandonAudioFocus(
      @Nullable IAudioFocusDispatcher dispatcher,
      String clientId,
      @Nullable AudioAttributes attributes,
      String callingPackage) {
    focus.abandon(clientId);
    return AudioManager.AUDIOFOCUS_REQUEST_GRANTED;
  }
}

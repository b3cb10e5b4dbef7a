package dev.morula.server.audio;

import android.media.AudioAttributes;
import android.media.AudioManager;
import android.media.IAudioFocusDispatcher;
import android.media.IAudioService;
import android.media.audiopolicy.IAudioPolicyCallback;
import android.os.IBinder;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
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
      "isBluetoothA2dpOn",
      "isBluetoothScoOn",
      "isSpeakerphoneOn",
      "isMasterMute",
      "isVolumeFixed",
      "areNavigationRepeatSoundEffectsEnabled",
      "isHomeSoundEffectEnabled"
    })
final class AudioFacade extends IAudioService.Default {
  private final StreamVolumes volumes = new StreamVolumes();
  private final FocusStack focus = new FocusStack();
  private volatile int ringerMode = AudioManager.RINGER_MODE_NORMAL;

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
    return AudioManager.MODE_NORMAL;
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

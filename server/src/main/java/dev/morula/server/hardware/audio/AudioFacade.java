package dev.morula.server.hardware.audio;

import android.Manifest;
import android.content.AttributionSource;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.media.AudioAttributes;
import android.media.AudioManager;
import android.media.AudioRoutesInfo;
import android.media.AudioSystem;
import android.media.IAudioFocusDispatcher;
import android.media.IAudioModeDispatcher;
import android.media.IAudioRoutesObserver;
import android.media.IAudioService;
import android.media.IRingtonePlayer;
import android.media.audiopolicy.IAudioPolicyCallback;
import android.os.Build;
import android.os.IBinder;
import android.util.Slog;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Part;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The {@code audio} service. */
@Facade
final class AudioFacade extends IAudioService.Default {
  @Part final SoundCalls sounds = new SoundCalls();
  private final PackageRegistry registry;
  private final Predicate<String> mayChangeZen;
  private final Callbacks<IAudioModeDispatcher> modeListeners = new Callbacks<>();
  private final Map<Integer, Integer> vibrateSettings = new ConcurrentHashMap<>();
  private volatile @Nullable IRingtonePlayer ringtonePlayer;
  private final StreamVolumes volumes;
  private final Consumer<Intent> announce;
  private final FocusStack focus = new FocusStack();
  private volatile int ringerMode = AudioManager.RINGER_MODE_NORMAL;
  private volatile int mode = AudioManager.MODE_NORMAL;
  private volatile boolean speakerphone;
  private volatile boolean microphoneMuted;

  AudioFacade(
      StreamVolumes volumes,
      Consumer<Intent> announce,
      PackageRegistry registry,
      Predicate<String> mayChangeZen) {
    this.registry = registry;
    this.mayChangeZen = mayChangeZen;
    this.volumes = volumes;
    this.announce = announce;
  }

  @Override
  public AudioRoutesInfo startWatchingRoutes(IAudioRoutesObserver observer) {
    return new AudioRoutesInfo();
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
    if (mode < AudioManager.MODE_CURRENT || mode >= AudioSystem.NUM_MODES) {
      throw new IllegalArgumentException("Bad audio mode " + mode);
    }
    if (mode != AudioManager.MODE_CURRENT && mode != this.mode && mayModifySettings()) {
      this.mode = mode;
      modeListeners.tell(listener -> listener.dispatchAudioModeChanged(mode));
    }
  }

  @Override
  public boolean isSpeakerphoneOn() {
    return speakerphone;
  }

  @Override
  public void setSpeakerphoneOn(IBinder owner, boolean on, AttributionSource source) {
    if (mayModifySettings()) {
      speakerphone = on;
      announce.accept(new Intent(AudioManager.ACTION_SPEAKERPHONE_STATE_CHANGED));
    }
  }

  @Override
  public boolean isMicrophoneMuted() {
    return microphoneMuted;
  }

  @Override
  public void setMicrophoneMute(
      boolean on, String callingPackage, int userId, @Nullable String tag) {
    if (on != microphoneMuted && mayModifySettings()) {
      microphoneMuted = on;
      announce.accept(new Intent(AudioManager.ACTION_MICROPHONE_MUTE_CHANGED));
    }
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
    if ((mode == AudioManager.RINGER_MODE_SILENT) != (ringerMode == AudioManager.RINGER_MODE_SILENT)
        && needsZenAccess(callingPackage)) {
      throw new SecurityException("Not allowed to change Do Not Disturb state");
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

  /** Since Android 7, silence counts as Do Not Disturb. */
  private boolean needsZenAccess(String packageName) {
    ApplicationInfo app = registry.snapshot().applicationInfo(packageName, 0);
    return app != null
        && app.targetSdkVersion >= Build.VERSION_CODES.N
        && !isGranted(Manifest.permission.MANAGE_NOTIFICATIONS)
        && !mayChangeZen.test(packageName);
  }

  /** A phone only logs such a call from an app without the permission. */
  private boolean mayModifySettings() {
    boolean granted = isGranted(Manifest.permission.MODIFY_AUDIO_SETTINGS);
    if (!granted) {
      Slog.w(
          "AudioService", "Audio Settings Permission Denial: from uid=" + Caller.current().uid());
    }
    return granted;
  }

  private boolean isGranted(String permission) {
    return registry.snapshot().permissions().isGranted(permission, Caller.current().uid());
  }

  @Override
  public void registerModeDispatcher(IAudioModeDispatcher listener) {
    modeListeners.add(listener);
  }

  @Override
  public void unregisterModeDispatcher(IAudioModeDispatcher listener) {
    modeListeners.remove(listener);
  }

  @Override
  public void setVibrateSetting(int type, int setting) {
    vibrateSettings.put(type, setting);
  }

  @Override
  public int getVibrateSetting(int type) {
    return vibrateSettings.getOrDefault(type, AudioManager.VIBRATE_SETTING_ONLY_SILENT);
  }

  @Override
  public boolean shouldVibrate(int type) {
    return switch (getVibrateSetting(type)) {
      case AudioManager.VIBRATE_SETTING_ON -> ringerMode != AudioManager.RINGER_MODE_SILENT;
      case AudioManager.VIBRATE_SETTING_ONLY_SILENT ->
          ringerMode == AudioManager.RINGER_MODE_VIBRATE;
      default -> false;
    };
  }

  @Override
  public void setRingtonePlayer(IRingtonePlayer player) {
    registry
        .snapshot()
        .permissions()
        .enforce(Manifest.permission.REMOTE_AUDIO_PLAYBACK, Caller.current(), "setRingtonePlayer");
    ringtonePlayer = player;
  }

  @Override
  public @Nullable IRingtonePlayer getRingtonePlayer() {
    return ringtonePlayer;
  }
}

package dev.morula.server.hardware.audio;

import android.Manifest;
import android.content.AttributionSource;
import android.media.AudioAttributes;
import android.media.AudioDeviceAttributes;
import android.media.AudioManager;
import android.media.AudioMixerAttributes;
import android.media.AudioPlaybackConfiguration;
import android.media.AudioRecordingConfiguration;
import android.media.AudioSystem;
import android.media.IAudioService;
import android.media.IPlaybackConfigDispatcher;
import android.media.IRecordingConfigDispatcher;
import android.media.LoudnessCodecInfo;
import android.media.PlayerBase;
import android.os.IBinder;
import android.os.PersistableBundle;
import android.os.RemoteException;
import dev.morula.runtime.audio.AudioDevices;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.server.core.Caller;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The part of the {@code audio} service that knows what plays and records, and on which device. */
@Ignores(
    reason = "Nobody hears the speaker",
    methods = {
      "playSoundEffect",
      "playSoundEffectVolume",
      "loadSoundEffects",
      "unloadSoundEffects",
      "isMasterMute",
      "isVolumeFixed",
      "areNavigationRepeatSoundEffectsEnabled",
      "isHomeSoundEffectEnabled",
      "isCameraSoundForced",
      "hasHapticChannels",
      "registerLoudnessCodecUpdatesDispatcher",
      "unregisterLoudnessCodecUpdatesDispatcher",
      "startLoudnessCodecUpdates",
      "stopLoudnessCodecUpdates",
      "addLoudnessCodecInfo",
      "removeLoudnessCodecInfo"
    })
@Ignores(
    reason = "There is only the speaker, with no headset, HDMI or call",
    methods = {
      "isBluetoothA2dpOn",
      "isBluetoothScoOn",
      "setBluetoothScoOn",
      "startBluetoothSco",
      "stopBluetoothSco",
      "isHdmiSystemAudioSupported",
      "isCallScreeningModeSupported",
      "getEncodedSurroundMode",
      "isSurroundFormatEnabled",
      "registerCommunicationDeviceDispatcher",
      "unregisterCommunicationDeviceDispatcher",
      "registerPreferredMixerAttributesDispatcher",
      "unregisterPreferredMixerAttributesDispatcher"
    })
@Ignores(
    reason = "There is no spatializer",
    methods = {
      "isSpatializerEnabled",
      "isSpatializerAvailable",
      "getSpatializerImmersiveAudioLevel",
      "canBeSpatialized",
      "isHeadTrackerAvailable",
      "registerSpatializerCallback",
      "unregisterSpatializerCallback",
      "registerSpatializerHeadTrackerAvailableCallback"
    })
@Ignores(
    reason = "There are no volume groups, and a phone ignores an id that it does not know",
    methods = {"adjustVolumeGroupVolume", "isVolumeGroupMuted"})
@Ignores(
    reason = "No policy can be registered",
    methods = {
      "unregisterAudioPolicy",
      "unregisterAudioPolicyAsync",
      "forceRemoteSubmixFullVolume"
    })
@Empty(reason = "There is no spatializer", methods = "getSpatializedChannelMasks")
@Refuses(
    reason = "Missing WRITE_SETTINGS permission",
    unless = Manifest.permission.WRITE_SETTINGS,
    methods = {"setEncodedSurroundMode", "setSurroundFormatEnabled"})
@Refuses(
    reason = "Missing MODIFY_AUDIO_ROUTING permission",
    unless = Manifest.permission.MODIFY_AUDIO_ROUTING,
    methods = "registerAudioPolicy")
final class SoundCalls extends IAudioService.Default {
  final Players players = new Players();
  final Recorders recorders = new Recorders();

  private final Map<Integer, Integer> capturePolicies = new ConcurrentHashMap<>();

  @Override
  public int trackPlayer(PlayerBase.PlayerIdCard card) throws RemoteException {
    return players.track(card, Caller.current());
  }

  @Override
  public void playerAttributes(int id, AudioAttributes attributes) {
    players.change(id, Caller.current(), player -> player.handleAudioAttributesEvent(attributes));
  }

  @Override
  public void playerSessionId(int id, int session) {
    players.change(id, Caller.current(), player -> player.handleSessionIdEvent(session));
  }

  @Override
  public void playerEvent(int id, int event, int[] devices) {
    players.change(
        id,
        Caller.current(),
        player -> player.handleStateEvent(event, new int[] {AudioDevices.SPEAKER}));
  }

  @Override
  public void releasePlayer(int id) {
    players.release(id, Caller.current());
  }

  @Override
  public List<AudioPlaybackConfiguration> getActivePlaybackConfigurations() {
    return players.active();
  }

  @Override
  public boolean isMusicActive(boolean remotely) {
    return !remotely
        && players.active().stream()
            .anyMatch(
                player ->
                    player.getAudioAttributes().getVolumeControlStream()
                        == AudioManager.STREAM_MUSIC);
  }

  @Override
  public void registerPlaybackCallback(IPlaybackConfigDispatcher listener) {
    players.listeners.add(listener);
  }

  @Override
  public void unregisterPlaybackCallback(IPlaybackConfigDispatcher listener) {
    players.listeners.remove(listener);
  }

  @Override
  public int trackRecorder(IBinder owner) throws RemoteException {
    return recorders.track(owner, Caller.current());
  }

  /**
   * On a phone the audio server tells of a recording. Here the app's runtime does, by this call.
   */
  @Override
  public void portEvent(int id, int event, PersistableBundle details) {
    recorders.started(id, Caller.current(), details);
  }

  @Override
  public void releaseRecorder(int id) {
    recorders.release(id, Caller.current());
  }

  @Override
  public List<AudioRecordingConfiguration> getActiveRecordingConfigurations() {
    return recorders.active();
  }

  @Override
  public void registerRecordingCallback(IRecordingConfigDispatcher listener) {
    recorders.listeners.add(listener);
  }

  @Override
  public void unregisterRecordingCallback(IRecordingConfigDispatcher listener) {
    recorders.listeners.remove(listener);
  }

  @Override
  public int setAllowedCapturePolicy(int policy) {
    capturePolicies.put(Caller.current().uid(), policy);
    return AudioSystem.SUCCESS;
  }

  @Override
  public int getAllowedCapturePolicy() {
    return capturePolicies.getOrDefault(
        Caller.current().uid(), AudioAttributes.ALLOW_CAPTURE_BY_ALL);
  }

  @Override
  public List<AudioDeviceAttributes> getDevicesForAttributesUnprotected(
      AudioAttributes attributes) {
    return List.of(new AudioDeviceAttributes(AudioSystem.DEVICE_OUT_SPEAKER, ""));
  }

  @Override
  public int[] getAvailableCommunicationDeviceIds() {
    return new int[] {AudioDevices.SPEAKER};
  }

  @Override
  public int getCommunicationDevice() {
    return AudioDevices.SPEAKER;
  }

  @Override
  public boolean setCommunicationDevice(IBinder owner, int port, AttributionSource source) {
    if (port != 0 && port != AudioDevices.SPEAKER) {
      throw new IllegalArgumentException("invalid device type");
    }
    return true;
  }

  @Override
  public int setPreferredMixerAttributes(
      AudioAttributes attributes, int port, AudioMixerAttributes mixer) {
    return AudioSystem.BAD_VALUE;
  }

  @Override
  public int clearPreferredMixerAttributes(AudioAttributes attributes, int port) {
    return AudioSystem.BAD_VALUE;
  }

  @Override
  public PersistableBundle getLoudnessParams(LoudnessCodecInfo codec) {
    return new PersistableBundle();
  }
}

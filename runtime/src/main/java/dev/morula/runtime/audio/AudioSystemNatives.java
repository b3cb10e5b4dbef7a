package dev.morula.runtime.audio;

import android.content.Context;
import android.media.AudioAttributes;
import android.media.AudioManager;
import android.media.AudioMixerAttributes;
import android.media.AudioPort;
import android.media.AudioSystem;
import android.media.IAudioService;
import android.media.MicrophoneInfo;
import android.os.RemoteException;
import android.util.IntArray;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import java.util.ArrayList;
import java.util.List;

@Serves(AudioSystem.class)
@Ignores(
    reason =
        "There is only the speaker and the microphone, which take plain samples and have no vendor's settings",
    methods = {
      "listAudioPatches", "getDeviceConnectionState", "isStreamActiveRemotely",
          "native_get_offload_support", "getDirectPlaybackSupport",
      "getDirectProfilesForAttributes", "getSupportedMixerAttributes", "isHapticPlaybackSupported",
          "isCallScreeningModeSupported", "setParameters"
    })
@SuppressWarnings("NonApiType") // The framework's signatures.
public final class AudioSystemNatives {
  private AudioSystemNatives() {}

  public static int native_getMaxChannelCount() {
    return 2;
  }

  public static int native_getMaxSampleRate() {
    return 192_000;
  }

  public static int native_getMinSampleRate() {
    return 4000;
  }

  public static int getPrimaryOutputSamplingRate() {
    return AudioDevices.SAMPLE_RATE;
  }

  public static int getPrimaryOutputFrameCount() {
    return AudioDevices.FRAME_COUNT;
  }

  public static int getOutputLatency(int stream) {
    return 1000 * AudioDevices.FRAME_COUNT / AudioDevices.SAMPLE_RATE;
  }

  public static int newAudioSessionId() {
    return AudioDevices.newSession();
  }

  public static String getParameters(String keys) {
    return "";
  }

  public static int listAudioPorts(ArrayList<AudioPort> ports, int[] generation) {
    ports.addAll(AudioDevices.ports());
    return AudioSystem.SUCCESS;
  }

  public static int getSupportedDeviceTypes(int direction, IntArray types) {
    types.add(
        direction == AudioManager.GET_DEVICES_OUTPUTS
            ? AudioSystem.DEVICE_OUT_SPEAKER
            : AudioSystem.DEVICE_IN_BUILTIN_MIC);
    return AudioSystem.SUCCESS;
  }

  /** The framework then describes the microphone from its port. */
  public static int getMicrophones(ArrayList<MicrophoneInfo> microphones) {
    return AudioSystem.INVALID_OPERATION;
  }

  public static int getPreferredMixerAttributes(
      AudioAttributes attributes, int port, List<AudioMixerAttributes> found) {
    return AudioSystem.BAD_VALUE;
  }

  public static int getAudioHwSyncForSession(int session) {
    return AudioSystem.AUDIO_HW_SYNC_INVALID;
  }

  public static boolean isStreamActive(int stream, int inPastMillis) throws RemoteException {
    return service().getActivePlaybackConfigurations().stream()
        .anyMatch(player -> player.getAudioAttributes().getVolumeControlStream() == stream);
  }

  /** The steps are even in decibels, down to the -58 of Android's curve for media. */
  public static float getStreamVolumeDB(int stream, int index, int device) throws RemoteException {
    return index == 0
        ? Float.NEGATIVE_INFINITY
        : 58f * (index / (float) service().getStreamMaxVolume(stream) - 1);
  }

  static IAudioService service() {
    return IAudioService.Stub.asInterface(
        android.os.ServiceManager.getService(Context.AUDIO_SERVICE));
  }
}

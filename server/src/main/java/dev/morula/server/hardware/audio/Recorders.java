package dev.morula.server.hardware.audio;

import static java.util.Objects.requireNonNull;

import android.media.AudioFormat;
import android.media.AudioRecordingConfiguration;
import android.media.IRecordingConfigDispatcher;
import android.media.MediaRecorder;
import android.media.audiofx.AudioEffect;
import android.os.IBinder;
import android.os.PersistableBundle;
import android.os.RemoteException;
import com.android.internal.annotations.GuardedBy;
import dev.morula.runtime.audio.MicrophoneUse;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Who uses the microphone. Thread-safe. */
final class Recorders {
  private record Recorder(int uid, IBinder owner, IBinder.DeathRecipient death) {}

  final Callbacks<IRecordingConfigDispatcher> listeners = new Callbacks<>();

  @GuardedBy("this")
  private final Map<Integer, Recorder> byId = new HashMap<>();

  @GuardedBy("this")
  private final Map<Integer, AudioRecordingConfiguration> active = new TreeMap<>();

  @GuardedBy("this")
  private int lastId;

  synchronized int track(IBinder owner, Caller caller) throws RemoteException {
    int id = ++lastId;
    var recorder = new Recorder(caller.uid(), owner, () -> release(id, caller));
    owner.linkToDeath(recorder.death(), 0);
    byId.put(id, recorder);
    return id;
  }

  /** The details have the keys of {@link MicrophoneUse}. */
  synchronized void started(int id, Caller caller, PersistableBundle details) {
    Recorder recorder = byId.get(id);
    if (recorder == null || recorder.uid() != caller.uid()) {
      return;
    }
    AudioFormat format =
        new AudioFormat.Builder()
            .setSampleRate(details.getInt(MicrophoneUse.RATE))
            .setEncoding(details.getInt(MicrophoneUse.ENCODING))
            .setChannelMask(
                details.getInt(MicrophoneUse.CHANNELS) == 1
                    ? AudioFormat.CHANNEL_IN_MONO
                    : AudioFormat.CHANNEL_IN_STEREO)
            .build();
    int source = details.getInt(MicrophoneUse.SOURCE);
    var none = new AudioEffect.Descriptor[0];
    active.put(
        id,
        new AudioRecordingConfiguration(
            android.os.Process.INVALID_UID,
            details.getInt(MicrophoneUse.SESSION),
            source,
            format,
            format,
            0,
            "",
            id,
            false,
            source,
            none,
            none));
    announce();
  }

  synchronized void release(int id, Caller caller) {
    Recorder recorder = byId.get(id);
    if (recorder != null && recorder.uid() == caller.uid()) {
      recorder.owner().unlinkToDeath(recorder.death(), 0);
      byId.remove(id);
      active.remove(id);
      announce();
    }
  }

  synchronized List<AudioRecordingConfiguration> active() {
    return List.copyOf(active.values());
  }

  private void announce() {
    listeners.tell(listener -> listener.dispatchRecordingConfigChange(active()));
  }

  synchronized void dump(PrintWriter out) {
    out.println("  recorders:");
    active.forEach(
        (id, state) ->
            out.println(
                "  riid "
                    + id
                    + "; uid "
                    + requireNonNull(byId.get(id)).uid()
                    + "; source "
                    + MediaRecorder.toLogFriendlyAudioSource(state.getClientAudioSource())));
  }
}

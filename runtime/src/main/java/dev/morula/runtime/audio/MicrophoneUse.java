package dev.morula.runtime.audio;

import android.media.AudioManager;
import android.os.Binder;
import android.os.IBinder;
import android.os.PersistableBundle;
import android.os.RemoteException;

/** One recorder's use of the microphone, as the audio service lists it. */
public final class MicrophoneUse {
  /** The keys of the ints that the service's {@code portEvent} gets when a recording starts. */
  public static final String SESSION = "session",
      SOURCE = "source",
      RATE = "rate",
      CHANNELS = "channels",
      ENCODING = "encoding";

  /** By it the service learns of this process's death. */
  private final IBinder token = new Binder();

  private int id;

  /** The recorder's id while it records, else 0. */
  synchronized int port() {
    return id;
  }

  synchronized void begin(int session, int source, int rate, int channels, int encoding) {
    end();
    var details = new PersistableBundle();
    details.putInt(SESSION, session);
    details.putInt(SOURCE, source);
    details.putInt(RATE, rate);
    details.putInt(CHANNELS, channels);
    details.putInt(ENCODING, encoding);
    try {
      id = AudioSystemNatives.service().trackRecorder(token);
      AudioSystemNatives.service().portEvent(id, AudioManager.RECORD_CONFIG_EVENT_START, details);
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    }
  }

  synchronized void end() {
    try {
      if (id != 0) {
        AudioSystemNatives.service().releaseRecorder(id);
      }
      id = 0;
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    }
  }
}

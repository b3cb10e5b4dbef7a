package dev.morula.server.hardware.audio;

import android.media.AudioManager;
import android.media.IAudioFocusDispatcher;
import android.os.IBinder;
import com.android.internal.annotations.GuardedBy;
import dev.morula.server.core.Callbacks;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Who has audio focus, and who gets it back. Thread-safe. */
final class FocusStack {
  private record Holder(
      String clientId, @Nullable IAudioFocusDispatcher dispatcher, IBinder owner) {
    void tell(int change) {
      if (dispatcher != null) {
        Callbacks.tell(dispatcher, listener -> listener.dispatchAudioFocusChange(change, clientId));
      }
    }
  }

  @GuardedBy("this")
  private final Deque<Holder> topFirst = new ArrayDeque<>();

  /** A lasting gain ends every other claim; a transient one only interrupts the top. */
  synchronized void request(
      String clientId, @Nullable IAudioFocusDispatcher dispatcher, IBinder owner, int gain) {
    topFirst.removeIf(
        holder -> holder.clientId().equals(clientId) || !holder.owner().isBinderAlive());
    if (gain == AudioManager.AUDIOFOCUS_GAIN) {
      topFirst.forEach(holder -> holder.tell(AudioManager.AUDIOFOCUS_LOSS));
      topFirst.clear();
    } else if (!topFirst.isEmpty()) {
      topFirst
          .getFirst()
          .tell(
              gain == AudioManager.AUDIOFOCUS_GAIN_TRANSIENT_MAY_DUCK
                  ? AudioManager.AUDIOFOCUS_LOSS_TRANSIENT_CAN_DUCK
                  : AudioManager.AUDIOFOCUS_LOSS_TRANSIENT);
    }
    topFirst.addFirst(new Holder(clientId, dispatcher, owner));
  }

  synchronized void abandon(String clientId) {
    boolean wasTop = !topFirst.isEmpty() && topFirst.getFirst().clientId().equals(clientId);
    topFirst.removeIf(holder -> holder.clientId().equals(clientId));
    if (wasTop && !topFirst.isEmpty()) {
      topFirst.getFirst().tell(AudioManager.AUDIOFOCUS_GAIN);
    }
  }
}

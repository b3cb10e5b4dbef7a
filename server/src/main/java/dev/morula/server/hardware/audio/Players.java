package dev.morula.server.hardware.audio;

import static java.util.Objects.requireNonNull;

import android.media.AudioPlaybackConfiguration;
import android.media.IPlaybackConfigDispatcher;
import android.media.PlayerBase;
import android.os.IBinder;
import android.os.RemoteException;
import com.android.internal.annotations.GuardedBy;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Every app's players, as they report themselves. Thread-safe. */
final class Players {
  private record Player(
      AudioPlaybackConfiguration state, IBinder owner, IBinder.DeathRecipient death) {}

  final Callbacks<IPlaybackConfigDispatcher> listeners = new Callbacks<>();

  @GuardedBy("this")
  private final Map<Integer, Player> byId = new TreeMap<>();

  @GuardedBy("this")
  private int lastId;

  synchronized int track(PlayerBase.PlayerIdCard card, Caller caller) throws RemoteException {
    int id = ++lastId;
    var player =
        new Player(
            new AudioPlaybackConfiguration(card, id, caller.uid(), caller.pid()),
            card.mIPlayer.asBinder(),
            () -> remove(id));
    player.owner().linkToDeath(player.death(), 0);
    byId.put(id, player);
    return id;
  }

  /** Only the app that has a player may change it. The change returns whether it was one. */
  synchronized void change(int id, Caller caller, Predicate<AudioPlaybackConfiguration> change) {
    if (owns(caller, id) && change.test(requireNonNull(byId.get(id)).state())) {
      announce();
    }
  }

  synchronized void release(int id, Caller caller) {
    if (owns(caller, id)) {
      remove(id);
    }
  }

  @GuardedBy("this")
  private boolean owns(Caller caller, int id) {
    Player player = byId.get(id);
    return player != null && player.state().getClientUid() == caller.uid();
  }

  private synchronized void remove(int id) {
    Player player = byId.remove(id);
    if (player != null) {
      player.owner().unlinkToDeath(player.death(), 0);
      if (player.state().isActive()) {
        announce();
      }
    }
  }

  /** What plays now, with nothing that tells whose it is. */
  synchronized List<AudioPlaybackConfiguration> active() {
    return byId.values().stream()
        .map(Player::state)
        // A pool never says when its sounds end.
        .filter(
            state ->
                state.isActive()
                    && state.getPlayerType()
                        != AudioPlaybackConfiguration.PLAYER_TYPE_JAM_SOUNDPOOL)
        .map(AudioPlaybackConfiguration::anonymizedCopy)
        .toList();
  }

  private void announce() {
    listeners.tell(listener -> listener.dispatchPlaybackConfigChange(active(), false));
  }

  synchronized void dump(PrintWriter out) {
    out.println("  players:");
    byId.values().forEach(player -> player.state().dump(out));
  }
}

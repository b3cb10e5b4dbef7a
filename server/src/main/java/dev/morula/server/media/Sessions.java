package dev.morula.server.media;

import android.media.MediaMetadata;
import android.media.session.IActiveSessionsListener;
import android.media.session.MediaSession;
import android.os.RemoteException;
import android.view.KeyEvent;
import dev.morula.server.core.Callbacks;
import java.io.PrintWriter;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;

/** The sessions, the one that was made active last in front. Thread-safe. */
final class Sessions {
  final Callbacks<IActiveSessionsListener> listeners = new Callbacks<>();
  private final Deque<Session> all = new ConcurrentLinkedDeque<>();

  synchronized void add(Session session) throws RemoteException {
    session.app.asBinder().linkToDeath(session::destroySession, 0);
    all.addLast(session);
  }

  synchronized boolean remove(Session session) {
    boolean removed = all.remove(session);
    announce();
    return removed;
  }

  synchronized void changed(Session session) {
    if (session.active && all.remove(session)) {
      all.addFirst(session);
    }
    announce();
  }

  List<MediaSession.Token> activeTokens() {
    return all.stream().filter(it -> it.active).map(it -> it.token).toList();
  }

  void dispatch(String from, KeyEvent key) {
    activeTokens().stream()
        .findFirst()
        .ifPresent(top -> Callbacks.tell(top.getBinder(), it -> it.sendMediaButton(from, key)));
  }

  void dump(PrintWriter out) {
    out.println(
        "MEDIA SESSION SERVICE (dumpsys media_session)\n  Sessions Stack - have "
            + all.size()
            + " sessions:");
    for (Session session : all) {
      MediaMetadata metadata = session.metadata;
      out.printf(
          "    %s%n      package=%s%n      active=%s%n      state=%s%n      metadata: %s%n",
          session.tag,
          session.packageName,
          session.active,
          session.playback,
          metadata == null ? null : metadata.getDescription());
    }
  }

  private void announce() {
    listeners.tell(it -> it.onActiveSessionsChanged(activeTokens()));
  }
}

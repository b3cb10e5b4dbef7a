package dev.morula.server.hardware.media;

import android.media.MediaMetadata;
import android.media.Session2Link;
import android.media.Session2Token;
import android.media.session.IActiveSessionsListener;
import android.media.session.IOnMediaKeyEventSessionChangedListener;
import android.media.session.ISession2TokensListener;
import android.media.session.MediaSession;
import android.os.RemoteException;
import android.view.KeyEvent;
import com.android.internal.annotations.GuardedBy;
import dev.morula.runtime.link.Hidden;
import dev.morula.server.core.Callbacks;
import java.io.PrintWriter;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The sessions, the one that was made active last in front. Thread-safe. */
final class Sessions {
  final Callbacks<IActiveSessionsListener> listeners = new Callbacks<>();
  final Callbacks<IOnMediaKeyEventSessionChangedListener> keyListeners = new Callbacks<>();
  final Callbacks<ISession2TokensListener> session2Listeners = new Callbacks<>();
  private final List<Session2Token> session2Tokens = new CopyOnWriteArrayList<>();

  @GuardedBy("this")
  private @Nullable Session lastKeyTarget;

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

  /** The session that gets the media keys. */
  Optional<Session> keyTarget() {
    return all.stream().filter(it -> it.active).findFirst();
  }

  /**
   * A {@code MediaSession2} talks to its controllers itself. It is listed while its process lives.
   */
  void add(Session2Token token) throws RemoteException {
    link(token)
        .linkToDeath(
            () -> {
              session2Tokens.remove(token);
              session2Listeners.tell(it -> it.onSession2TokensChanged(session2Tokens()));
            },
            0);
    session2Tokens.add(token);
    session2Listeners.tell(it -> it.onSession2TokensChanged(session2Tokens()));
  }

  List<Session2Token> session2Tokens() {
    return List.copyOf(session2Tokens);
  }

  void dispatch(String from, KeyEvent key) {
    keyTarget()
        .ifPresent(top -> Callbacks.tell(top.getController(), it -> it.sendMediaButton(from, key)));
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

  @GuardedBy("this")
  private void announce() {
    listeners.tell(it -> it.onActiveSessionsChanged(activeTokens()));
    Session target = keyTarget().orElse(null);
    if (target != lastKeyTarget) {
      lastKeyTarget = target;
      keyListeners.tell(
          it ->
              it.onMediaKeyEventSessionChanged(
                  target == null ? "" : target.packageName, target == null ? null : target.token));
    }
  }

  @Hidden(value = Session2Token.class, member = "getSessionLink")
  private static native Session2Link link(Session2Token token);
}

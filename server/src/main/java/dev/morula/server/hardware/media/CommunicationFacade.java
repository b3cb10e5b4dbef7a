package dev.morula.server.hardware.media;

import android.media.IMediaCommunicationService;
import android.media.MediaParceledListSlice;
import android.media.Session2Token;
import android.os.RemoteException;
import android.view.KeyEvent;
import dev.morula.runtime.link.Facade;
import dev.morula.server.core.Caller;

/** The {@code media_communication} service. */
@Facade
final class CommunicationFacade extends IMediaCommunicationService.Default {
  private final Sessions sessions;
  private final SessionManagerFacade manager;

  CommunicationFacade(Sessions sessions, SessionManagerFacade manager) {
    this.sessions = sessions;
    this.manager = manager;
  }

  @Override
  public void dispatchMediaKeyEvent(String packageName, KeyEvent key, boolean asSystem) {
    sessions.dispatch(packageName, key);
  }

  @Override
  public boolean isTrusted(String packageName, int pid, int uid) {
    return manager.isTrusted(packageName, pid, uid);
  }

  @Override
  public void notifySession2Created(Session2Token token) throws RemoteException {
    if (token.getUid() != Caller.current().uid()) {
      throw new SecurityException("Unexpected Session2Token's UID");
    }
    sessions.add(token);
  }

  @Override
  public MediaParceledListSlice<Session2Token> getSession2Tokens(int userId) {
    return new MediaParceledListSlice<>(sessions.session2Tokens());
  }
}

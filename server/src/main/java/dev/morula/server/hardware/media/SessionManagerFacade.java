package dev.morula.server.hardware.media;

import android.Manifest;
import android.content.ComponentName;
import android.content.ContentResolver;
import android.media.AudioManager;
import android.media.session.IActiveSessionsListener;
import android.media.session.IOnMediaKeyEventSessionChangedListener;
import android.media.session.ISession;
import android.media.session.ISession2TokensListener;
import android.media.session.ISessionCallback;
import android.media.session.MediaSession;
import android.os.Binder;
import android.os.Bundle;
import android.os.RemoteException;
import android.provider.Settings;
import android.view.KeyEvent;
import dev.morula.runtime.link.Facade;
import dev.morula.server.core.Caller;
import dev.morula.server.hardware.audio.StreamVolumes;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.windows.statusbar.StatusBar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code media_session} service. */
@Facade
final class SessionManagerFacade extends android.media.session.ISessionManager.Default {
  private final Sessions sessions;
  private final StreamVolumes volumes;
  private final PackageRegistry registry;

  private final StatusBar statusBar;
  private final ContentResolver settings;

  SessionManagerFacade(
      Sessions sessions,
      StreamVolumes volumes,
      PackageRegistry registry,
      StatusBar statusBar,
      ContentResolver settings) {
    this.settings = settings;
    this.statusBar = statusBar;
    this.sessions = sessions;
    this.volumes = volumes;
    this.registry = registry;
  }

  @Override
  public ISession createSession(
      String packageName, ISessionCallback app, String tag, @Nullable Bundle info, int userId)
      throws RemoteException {
    registry.snapshot().enforceOwner(Caller.current().uid(), packageName);
    var session = new Session(sessions, registry, volumes, packageName, tag, info, app);
    sessions.add(session);
    return session;
  }

  @Override
  public List<MediaSession.Token> getSessions(@Nullable ComponentName listener, int userId) {
    enforceControl();
    return sessions.activeTokens();
  }

  @Override
  public void addSessionsListener(
      IActiveSessionsListener listener, @Nullable ComponentName name, int userId) {
    enforceControl();
    sessions.listeners.add(listener);
  }

  @Override
  public void removeSessionsListener(IActiveSessionsListener listener) {
    sessions.listeners.remove(listener);
  }

  @Override
  public boolean isTrusted(String packageName, int pid, int uid) {
    Packages packages = registry.snapshot();
    if (packages.permissions().isGranted(Manifest.permission.MEDIA_CONTENT_CONTROL, uid)) {
      return true;
    }
    // So is an app whose notification listener the user has enabled.
    String listeners =
        ":"
            + Binder.withCleanCallingIdentity(
                () ->
                    Settings.Secure.getString(
                        settings, Settings.Secure.ENABLED_NOTIFICATION_LISTENERS));
    return packages.namesForUid(uid).stream()
        .anyMatch(name -> listeners.contains(":" + name + "/"));
  }

  @Override
  public void dispatchMediaKeyEvent(
      String packageName, boolean asSystem, KeyEvent key, boolean wakeLock) {
    sessions.dispatch(packageName, key);
  }

  @Override
  public void dispatchVolumeKeyEvent(
      String packageName,
      String opPackageName,
      boolean asSystem,
      KeyEvent key,
      int stream,
      boolean musicOnly) {
    // SystemUI changes the media volume itself, as it shows its panel.
    if (key.getAction() == KeyEvent.ACTION_DOWN
        && !(StreamVolumes.orMusic(stream) == AudioManager.STREAM_MUSIC
            && statusBar.handleKey(key.getKeyCode()))) {
      dispatchAdjustVolume(
          packageName,
          opPackageName,
          stream,
          switch (key.getKeyCode()) {
            case KeyEvent.KEYCODE_VOLUME_UP -> AudioManager.ADJUST_RAISE;
            case KeyEvent.KEYCODE_VOLUME_DOWN -> AudioManager.ADJUST_LOWER;
            default -> AudioManager.ADJUST_TOGGLE_MUTE;
          },
          0);
    }
  }

  @Override
  public void dispatchAdjustVolume(
      String packageName, String opPackageName, int stream, int direction, int flags) {
    volumes.adjust(StreamVolumes.orMusic(stream), direction);
  }

  private void enforceControl() {
    if (!isTrusted("", 0, Caller.current().uid())) {
      throw new SecurityException("Missing permission to control media.");
    }
  }

  @Override
  public MediaSession.@Nullable Token getMediaKeyEventSession(String packageName) {
    enforceControl();
    return sessions.keyTarget().map(session -> session.token).orElse(null);
  }

  @Override
  public String getMediaKeyEventSessionPackageName(String packageName) {
    enforceControl();
    return sessions.keyTarget().map(session -> session.packageName).orElse("");
  }

  @Override
  public void addOnMediaKeyEventSessionChangedListener(
      IOnMediaKeyEventSessionChangedListener listener, String packageName) {
    enforceControl();
    sessions.keyListeners.add(listener);
  }

  @Override
  public void removeOnMediaKeyEventSessionChangedListener(
      IOnMediaKeyEventSessionChangedListener listener) {
    sessions.keyListeners.remove(listener);
  }

  @Override
  public void addSession2TokensListener(ISession2TokensListener listener, int userId) {
    sessions.session2Listeners.add(listener);
  }

  @Override
  public void removeSession2TokensListener(ISession2TokensListener listener) {
    sessions.session2Listeners.remove(listener);
  }
}

package dev.morula.server.media;

import android.Manifest;
import android.content.ComponentName;
import android.content.Context;
import android.media.AudioManager;
import android.media.session.IActiveSessionsListener;
import android.media.session.ISession;
import android.media.session.ISessionCallback;
import android.media.session.MediaSession;
import android.os.Bundle;
import android.os.RemoteException;
import android.view.KeyEvent;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.audio.StreamVolumes;
import dev.morula.server.core.Caller;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.pm.Packages;
import dev.morula.server.statusbar.StatusBar;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Publishes {@code media_session}. */
public final class MediaSessionService extends SystemService {
  private final Sessions sessions = new Sessions();
  private final StreamVolumes volumes;

  public MediaSessionService(SystemContext system) {
    super(system);
    volumes = getLocalService(StreamVolumes.class);
  }

  @Override
  public void onStart() {
    publishBinderService(
        Context.MEDIA_SESSION_SERVICE,
        new ManagerFacade(
            sessions,
            volumes,
            getLocalService(PackageRegistry.class),
            getLocalService(StatusBar.class)));
    publishDump("media_session", (out, _) -> sessions.dump(out));
    publishShellCommand(
        "media_session",
        line -> {
          String command = line.getNextArgRequired();
          switch (command) {
            case "dispatch" -> press(line.getNextArgRequired());
            case "volume" -> volume(line);
            default -> throw Unsupported.of("cmd media_session " + command);
          }
          return 0;
        });
  }

  private void press(String name) {
    int code =
        KeyEvent.keyCodeFromString(
            "KEYCODE_MEDIA_" + name.toUpperCase(Locale.ROOT).replace('-', '_'));
    if (code == KeyEvent.KEYCODE_UNKNOWN) {
      throw new IllegalArgumentException("unknown dispatch code '" + name + "'");
    }
    sessions.dispatch(Packages.SHELL, new KeyEvent(KeyEvent.ACTION_DOWN, code));
    sessions.dispatch(Packages.SHELL, new KeyEvent(KeyEvent.ACTION_UP, code));
  }

  private void volume(CommandLine line) {
    int stream = AudioManager.STREAM_MUSIC;
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      switch (option) {
        case "--show" -> {}
        case "--stream" -> stream = Integer.parseInt(line.getNextArgRequired());
        case "--set" -> volumes.set(stream, Integer.parseInt(line.getNextArgRequired()));
        case "--adj" ->
            volumes.adjust(
                stream,
                switch (line.getNextArgRequired()) {
                  case "raise" -> AudioManager.ADJUST_RAISE;
                  case "same" -> AudioManager.ADJUST_SAME;
                  case "lower" -> AudioManager.ADJUST_LOWER;
                  default -> throw new IllegalArgumentException("--adj takes raise, same or lower");
                });
        case "--get" ->
            line.getOutPrintWriter()
                .printf(
                    "[V] volume is %d in range [%d..%d]%n",
                    volumes.get(stream), StreamVolumes.min(stream), StreamVolumes.max(stream));
        default -> throw new IllegalArgumentException("Unknown argument " + option);
      }
    }
  }

  @Facade
  static final class ManagerFacade extends android.media.session.ISessionManager.Default {
    private final Sessions sessions;
    private final StreamVolumes volumes;
    private final PackageRegistry registry;

    private final StatusBar statusBar;

    ManagerFacade(
        Sessions sessions, StreamVolumes volumes, PackageRegistry registry, StatusBar statusBar) {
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
      var session = new Session(sessions, volumes, packageName, tag, info, app);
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
      return registry
          .snapshot()
          .permissions()
          .isGranted(Manifest.permission.MEDIA_CONTENT_CONTROL, uid);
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
  }
}

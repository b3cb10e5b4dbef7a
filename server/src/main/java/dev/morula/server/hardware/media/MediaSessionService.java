package dev.morula.server.hardware.media;

import android.content.Context;
import android.media.AudioManager;
import android.media.IMediaCommunicationService;
import android.view.KeyEvent;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.OnDemandBinder;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.hardware.audio.StreamVolumes;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.windows.statusbar.StatusBar;
import java.util.Locale;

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
    var manager =
        new SessionManagerFacade(
            sessions,
            volumes,
            getLocalService(PackageRegistry.class),
            getLocalService(StatusBar.class),
            system.context().getContentResolver());
    publishBinderService(Context.MEDIA_SESSION_SERVICE, manager);
    OnDemandBinder.publish(
        Context.MEDIA_COMMUNICATION_SERVICE,
        IMediaCommunicationService.class,
        () -> new CommunicationFacade(sessions, manager));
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
}

package dev.morula.server.audio;

import android.content.Context;
import android.content.Intent;
import dev.morula.server.broadcast.Broadcast;
import dev.morula.server.broadcast.Broadcasts;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import java.util.function.Consumer;

/** Publishes the {@code audio} service. */
public final class AudioService extends SystemService {
  public AudioService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    Consumer<Intent> announce =
        intent ->
            system
                .loop()
                .post(() -> getLocalService(Broadcasts.class).send(Broadcast.fromSystem(intent)));
    var volumes = new StreamVolumes(new StateFile(system.folder(), "volumes"), announce);
    var audio = new AudioFacade(volumes, announce);
    publishLocalService(StreamVolumes.class, volumes);
    publishBinderService(Context.AUDIO_SERVICE, audio);
    publishDump(
        "audio",
        (out, _) -> {
          volumes.dump(out);
          out.println(
              "Ringer mode: " + audio.getRingerModeExternal() + "\nAudio mode: " + audio.getMode());
        });
  }
}

package dev.morula.server.audio;

import android.content.Context;
import android.content.Intent;
import android.os.ServiceManager;
import dev.morula.runtime.codec.CodecFetcher;
import dev.morula.server.broadcast.Broadcast;
import dev.morula.server.broadcast.Broadcasts;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.notification.ZenMode;
import dev.morula.server.pm.PackageRegistry;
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
    var audio =
        new AudioFacade(
            volumes,
            announce,
            getLocalService(PackageRegistry.class),
            name -> getLocalService(ZenMode.class).hasAccess(name));
    publishLocalService(StreamVolumes.class, volumes);
    publishBinderService(Context.AUDIO_SERVICE, audio);
    ServiceManager.addService(CodecFetcher.SERVICE, new CodecFetcher());
    publishDump(
        "audio",
        (out, _) -> {
          volumes.dump(out);
          out.println(
              "Ringer mode: " + audio.getRingerModeExternal() + "\nAudio mode: " + audio.getMode());
          audio.players.dump(out);
          audio.recorders.dump(out);
        });
  }
}

package dev.morula.server.hardware.audio;

import android.content.Context;
import android.content.Intent;
import dev.morula.runtime.codec.CodecFetcher;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.services.notification.ZenMode;
import java.util.function.Consumer;

/** Publishes the {@code audio} service. */
public final class AudioService extends SystemService {
  private final Broadcasts broadcasts;
  private final ZenMode zen;

  public AudioService(SystemContext system) {
    super(system);
    zen = getLocalService(ZenMode.class);
    broadcasts = getLocalService(Broadcasts.class);
  }

  @Override
  public void onStart() {
    Consumer<Intent> announce =
        intent -> system.loop().post(() -> broadcasts.send(Broadcast.fromSystem(intent)));
    var volumes = new StreamVolumes(new StateFile(system.folder(), "volumes"), announce);
    var audio =
        new AudioFacade(volumes, announce, getLocalService(PackageRegistry.class), zen::hasAccess);
    publishLocalService(StreamVolumes.class, volumes);
    publishBinderService(Context.AUDIO_SERVICE, audio);
    publishBinderService(CodecFetcher.SERVICE, CodecFetcher.endpoint());
    publishDump(
        "audio",
        (out, _) -> {
          volumes.dump(out);
          out.println(
              "Ringer mode: " + audio.getRingerModeExternal() + "\nAudio mode: " + audio.getMode());
          audio.sounds.players.dump(out);
          audio.sounds.recorders.dump(out);
        });
  }
}

package dev.morula.server.audio;

import android.content.Context;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;

/** Publishes the {@code audio} service. */
public final class AudioService extends SystemService {
  public AudioService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(Context.AUDIO_SERVICE, new AudioFacade());
  }
}

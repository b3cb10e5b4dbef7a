package dev.morula.device.internal;

import dev.morula.image.ImageCache;
import dev.morula.image.Progress;
import dev.morula.protocol.folder.ImageFolder;
import java.io.IOException;

/** The system image of this build. */
public final class Images {
  private Images() {}

  /** Builds it first, if the user's cache has none that is whole. */
  public static ImageFolder obtain(Progress progress) throws IOException {
    Machine.ofThisProcess().require();
    return ImageCache.obtain(new EmbeddedPayload(), new TrainingRun(), progress);
  }
}

package dev.morula.device.internal;

import dev.morula.image.Payload;
import java.io.IOException;
import java.nio.file.Path;

/** The jars and APKs that the build has put into this module. */
public final class EmbeddedPayload implements Payload {
  private final ResourceTree files =
      new ResourceTree(EmbeddedPayload.class, "dev/morula/device/payload");
  private final String id;

  public EmbeddedPayload() throws IOException {
    // The same files make another image when its builder changes.
    ResourceTree builder = new ResourceTree(Payload.class, "dev/morula/image");
    id = files.checksums() + " " + builder.checksums();
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public void extractTo(Path folder) throws IOException {
    for (String name : files.checksums().keySet()) {
      files.copy(name, folder.resolve(name));
    }
  }
}

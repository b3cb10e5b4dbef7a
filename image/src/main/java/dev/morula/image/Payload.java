package dev.morula.image;

import java.io.IOException;
import java.nio.file.Path;

/** Our own part of an image. */
public interface Payload {
  /** Differs whenever the content does. It is asked for at every start, so it must be cheap. */
  String id();

  /**
   * Writes four folders into {@code folder}: {@code system} and {@code init} with the jars of those
   * class paths, {@code libraries} with our classes of the shared libraries, and {@code apps} with
   * the system APKs.
   */
  void extractTo(Path folder) throws IOException;
}

package dev.morula.image;

import dev.morula.protocol.folder.ImageFolder;
import java.io.IOException;
import java.nio.file.Path;

/** Shows the image's builder which classes a device uses. */
public interface Trainer {
  /**
   * Boots a scratch device from {@code image}, uses it, and stops it. Every JVM runs with {@code
   * -XX:DumpLoadedClassList} naming a file in {@code classLists}; init's is {@code init.classlist}.
   */
  void train(ImageFolder image, Path classLists) throws IOException;
}

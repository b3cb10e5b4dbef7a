package dev.morula.runtime.zygote;

import dev.morula.init.FakeChild;
import dev.morula.protocol.folder.ImageFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Comes before the real one on the tests' class path, so that a device boots with no framework. */
public final class ZygoteChild {
  private ZygoteChild() {}

  public static void main(String[] args) throws IOException {
    Path failure = ImageFolder.ofThisProcess().root().resolve("failure");
    FakeChild.main(Files.exists(failure) ? new String[] {Files.readString(failure)} : args);
  }
}

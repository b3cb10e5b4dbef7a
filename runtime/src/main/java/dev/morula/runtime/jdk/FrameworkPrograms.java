package dev.morula.runtime.jdk;

import dev.morula.runtime.link.Serves;
import java.io.IOException;

/**
 * As {@link AppPrograms}, for the framework, whose {@code UiAutomationConnection} runs commands.
 */
@Serves(Runtime.class)
public final class FrameworkPrograms {
  private FrameworkPrograms() {}

  public static Process exec(Runtime runtime, String command) throws IOException {
    return AppPrograms.exec(runtime, command);
  }

  public static Process exec(Runtime runtime, String[] command) throws IOException {
    return AppPrograms.exec(runtime, command);
  }
}

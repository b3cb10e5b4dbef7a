package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import java.io.File;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The programs that an app starts are the device's, and never the host's. */
@ServesApps({Runtime.class, ProcessBuilder.class})
public final class AppPrograms {
  private AppPrograms() {}

  public static Process start(ProcessBuilder builder) throws IOException {
    return ShellProgram.start(builder);
  }

  public static Process exec(Runtime runtime, String command) throws IOException {
    return exec(runtime, command, null, null);
  }

  public static Process exec(Runtime runtime, String command, String @Nullable [] variables)
      throws IOException {
    return exec(runtime, command, variables, null);
  }

  public static Process exec(
      Runtime runtime, String command, String @Nullable [] variables, @Nullable File folder)
      throws IOException {
    if (command.isBlank()) {
      throw new IllegalArgumentException("Empty command");
    }
    return exec(runtime, command.strip().split("\\s+", 0), variables, folder);
  }

  public static Process exec(Runtime runtime, String[] command) throws IOException {
    return exec(runtime, command, null, null);
  }

  public static Process exec(Runtime runtime, String[] command, String @Nullable [] variables)
      throws IOException {
    return exec(runtime, command, variables, null);
  }

  public static Process exec(
      Runtime runtime, String[] command, String @Nullable [] variables, @Nullable File folder)
      throws IOException {
    var builder = new ProcessBuilder(command).directory(folder);
    for (String variable : variables == null ? new String[0] : variables) {
      String[] nameAndValue = variable.split("=", 2);
      if (nameAndValue.length == 2) {
        builder.environment().put(nameAndValue[0], nameAndValue[1]);
      }
    }
    return start(builder);
  }
}

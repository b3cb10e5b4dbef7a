package dev.morula.server.pm;

import dev.morula.server.core.CommandLine;
import java.io.IOException;

/** The commands of {@code pm} that the user manager serves. A local service. */
public interface UserCommands {
  int run(String command, CommandLine line) throws IOException;
}

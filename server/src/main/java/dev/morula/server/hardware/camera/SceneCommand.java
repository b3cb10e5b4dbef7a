package dev.morula.server.hardware.camera;

import static java.util.Objects.requireNonNullElse;

import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.runtime.camera.SceneFile;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.ShellCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** {@code cmd media.camera}, which sets what the cameras see. */
record SceneCommand(DeviceFolder device) implements ShellCommand {
  private static final String USAGE =
      "usage: media.camera set-scene (FILE | -)\n       media.camera clear-scene";

  @Override
  public int run(CommandLine line) throws IOException {
    String command = requireNonNullElse(line.getNextArg(), "");
    List<String> arguments = List.of(line.peekRemainingArgs());
    if (command.equals("set-scene") && arguments.size() == 1) {
      set(arguments.getFirst(), line);
    } else if (command.equals("clear-scene") && arguments.isEmpty()) {
      Files.deleteIfExists(SceneFile.in(device));
    } else {
      throw new IllegalArgumentException(USAGE);
    }
    return 0;
  }

  /** A file that cannot be shown leaves the scene as it was. */
  private void set(String name, CommandLine line) {
    boolean piped = name.equals("-");
    if (!piped && !Files.isRegularFile(device.toHost(name))) {
      throw new IllegalArgumentException(
          "There is no file " + name + " on the device. Push it first.");
    }
    try {
      AtomicFiles.replace(
          SceneFile.in(device),
          copy -> {
            if (piped) {
              Files.copy(line.getRawInputStream(), copy);
            } else {
              Files.copy(device.toHost(name), copy);
            }
            line.getOutPrintWriter().println("The cameras see " + SceneFile.describe(copy));
          });
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "The cameras cannot show " + (piped ? "the input" : name) + ": " + e.getMessage(), e);
    }
  }
}

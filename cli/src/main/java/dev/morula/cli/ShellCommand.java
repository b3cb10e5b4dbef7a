package dev.morula.cli;

import dev.morula.device.Device;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "shell", description = "Run a command in the device's shell, as adb shell does.")
final class ShellCommand extends Subcommand {
  @Parameters(
      paramLabel = "CMD",
      description = "Joined with spaces. With none, commands are read from the input.")
  List<String> words = new ArrayList<>();

  @Override
  int run(Device device) throws IOException {
    return runAttached(device, words.isEmpty() && !isOnTerminal() ? "sh" : String.join(" ", words));
  }
}

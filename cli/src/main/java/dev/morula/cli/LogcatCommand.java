package dev.morula.cli;

import dev.morula.device.Device;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "logcat", description = "Show the device's log, as adb logcat does.")
final class LogcatCommand extends Subcommand {
  @Parameters(
      paramLabel = "ARG",
      description = "Logcat's options and filters, such as -d or -s TAG.")
  List<String> args = new ArrayList<>();

  @Override
  int run(Device device) throws IOException {
    StringBuilder script = new StringBuilder("logcat");
    args.forEach(arg -> script.append(" '").append(arg.replace("'", "'\\''")).append('\''));
    return runAttached(device, script.toString());
  }
}

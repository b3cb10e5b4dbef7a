package dev.morula.cli;

import dev.morula.device.Device;
import dev.morula.device.internal.ControlClient;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(name = "down", description = "Stop the device and all its processes.")
final class DownCommand extends Subcommand {
  @Override
  int run(Device device) throws IOException {
    boolean running;
    try {
      running = device.status().isPresent();
    } catch (ControlClient.UnreachableException stillToBeStopped) {
      running = true;
    }
    device.stop();
    println(running ? "The device has stopped." : "The device was not running.");
    return 0;
  }
}

package dev.morula.cli;

import dev.morula.device.Device;
import dev.morula.device.DeviceStatus;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "status", description = "Tell whether the device is stopped, booting or running.")
final class StatusCommand extends Subcommand {
  @Option(names = "--json", description = "Print state, pid, adbPort and viewerUrl as JSON.")
  boolean json;

  @Override
  int run(Device device) throws IOException {
    Optional<DeviceStatus> status = device.status();
    String state =
        status.map(running -> running.booted() ? "running" : "booting").orElse("stopped");
    if (json) {
      String pid = status.map(running -> Long.toString(running.pid())).orElse("null");
      String port = status.map(running -> Integer.toString(running.adbPort())).orElse("null");
      println(
          "{\"state\":\""
              + state
              + "\",\"pid\":"
              + pid
              + ",\"adbPort\":"
              + port
              + ",\"viewerUrl\":"
              + status.map(running -> "\"" + running.viewerUrl() + "\"").orElse("null")
              + "}");
    } else {
      println("state: " + state);
      println("home:  " + device.home());
      status.ifPresent(
          running ->
              println(
                  "pid:   "
                      + running.pid()
                      + "\nadb:   127.0.0.1:"
                      + running.adbPort()
                      + "\nview:  "
                      + running.viewerUrl()));
    }
    return 0;
  }
}

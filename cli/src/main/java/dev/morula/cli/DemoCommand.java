package dev.morula.cli;

import dev.morula.device.Apk;
import dev.morula.device.Device;
import dev.morula.device.DeviceStatus;
import dev.morula.device.StartOptions;
import dev.morula.image.fetch.ApiDemos;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;

@Command(
    name = "demo",
    description = "Fetch Android's ApiDemos, boot, start it, and tell where to see it.")
final class DemoCommand extends Subcommand {

  @Override
  int run(Device device) throws IOException {
    Optional<DeviceStatus> running = device.status();
    Path screenshot = device.home().resolve("demo.png");
    DeviceStatus status;
    try (ProgressBar progress = progressBar()) {
      progress.step("Fetching ApiDemos");
      Apk apiDemos = Apk.read(ApiDemos.apk());
      status =
          running.isPresent()
              ? running.get()
              : device.start(StartOptions.DEFAULTS.withProgress(progress));
      progress.step("Starting ApiDemos");
      device.install(apiDemos);
      device.launch(apiDemos.packageName());
      Files.write(screenshot, device.screenshot());
    }
    if (running.isEmpty()) {
      device.detach();
    }
    printAddress(status);
    println("Stop it with 'morula down'. ApiDemos is on its screen, as in:");
    println(screenshot.toString());
    return 0;
  }
}

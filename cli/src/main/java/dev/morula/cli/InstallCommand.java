package dev.morula.cli;

import dev.morula.cli.install.AppFiles;
import dev.morula.cli.install.Apps;
import dev.morula.device.Device;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "install", description = "Install or update apps.")
final class InstallCommand extends Subcommand {
  @Parameters(
      paramLabel = "APK",
      arity = "1..*",
      description = "Apps to install: APKs, with any splits, or .apks and .xapk archives.")
  List<Path> files = new ArrayList<>();

  @Override
  int run(Device device) throws IOException {
    try (Apps apps = Apps.read(files)) {
      for (AppFiles app : apps.all()) {
        app.install(device);
        println("Success: installed " + app.packageName());
      }
    }
    return 0;
  }
}

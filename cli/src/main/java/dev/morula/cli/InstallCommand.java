package dev.morula.cli;

import dev.morula.device.Apk;
import dev.morula.device.Device;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "install", description = "Install or update apps.")
final class InstallCommand extends Subcommand {
  @Parameters(paramLabel = "APK", arity = "1..*", description = "Apps to install.")
  List<Path> files = new ArrayList<>();

  @Override
  int run(Device device) throws IOException {
    for (Apk apk : readAll(files)) {
      device.install(apk);
      println("Success: installed " + apk.packageName());
    }
    return 0;
  }
}
